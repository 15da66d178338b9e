import { policyNameOf } from "./starters.js";

/** @import { App } from "./app.js" */

/**
 * The test runner that the app has, or else Node's own, which needs no set-up.
 *
 * @param {App} app
 * @returns {{ importLine: string, command: string }}
 */
function runnerOf({ lib, packages }) {
  const file = `${lib}/access.test.js`;
  if (packages.includes("vitest")) {
    return { importLine: 'import { test } from "vitest";\n', command: `npx vitest run ${file}` };
  }
  if (packages.includes("jest")) return { importLine: "", command: `npx jest --env=node ${file}` };
  return { importLine: 'import { test } from "node:test";\n', command: `npx tsx --test ${file}` };
}

/**
 * A test of the starter policies.ts and guards.ts, and the step that says how to run it.
 *
 * @param {App} app
 * @returns {{ file: [name: string, text: string], step: string }}
 */
export function starterTest(app) {
  const { importLine, command } = runnerOf(app);
  const name = `${app.lib}/access.test.js`;
  const model = String(app.schema.models[0]);
  const policy = policyNameOf(model);
  const text = `// Run this with: ${command}
// It is JavaScript so that it can't fail \`next build\` while you reshape your rules. Rename it to .ts when you like.
import assert from "node:assert/strict";
${importLine}import { signedIn } from "./authz-next";
import { accessTable, callAs } from "./authz-next/testing";
import { route } from "./guards";
import { ${policy} } from "./policies";

// Each as \`getCaller\` would return them.
const callers = { alice: { id: "alice" }, visitor: null };

test("who may do what to each ${model}", () => {
  // Give each record the columns that your rules read, such as { ownerId: "alice" }.
  const records = { "a record": {} };
  const table = accessTable(${policy}, { callers, records });

  // When you add a rule this fails, and shows who has gained what. Update it if that is what you meant.
  table.assertEquals(\`
    a record
      alice: nothing
      visitor: nothing
  \`);
  assert.deepEqual(table.unusedRules(), []);
});

test("a guarded route lets in only those who are signed in", async () => {
  // Import one of your own handlers instead. For a page or an action, use .page() or .action().
  const GET = route(signedIn, ({ caller }) => caller.id);

  assert.equal((await callAs(callers.alice).route(GET)).status, 200);
  assert.equal((await callAs(callers.visitor).route(GET)).status, 401);
});
`;
  const step = `Run the starter test, and extend it as you add rules. Keyward's docs/testing-your-app.md shows how.\n\n  ${command}`;
  return { file: [name, text], step };
}
