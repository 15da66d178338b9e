import path from "node:path";
import { textOf } from "./app.js";
import { NEWEST_PRISMA_MAJOR, PRISMA_PACKAGES } from "./prisma-version.js";
import { NO_CLIENT } from "./starters.js";

/** @import { App } from "./app.js" */

/**
 * What is left to do by hand. A step that the app has already taken is left out.
 *
 * @param {App} app
 * @param {readonly string[]} afterInstall Steps that need the app's packages.
 * @returns {string[]}
 */
export function remainingSteps({ root, lib, packages, prismaVersion, schema, nextConfig }, afterInstall) {
  // Prisma's two packages must have the same version, and the latest may not be one that the kit supports.
  const version = prismaVersion?.replace(/^\^(\d+).*/, "$1") ?? String(NEWEST_PRISMA_MAJOR);
  const missing = [...PRISMA_PACKAGES, "typescript"]
    .filter((name) => !packages.includes(name))
    .map((name) => (PRISMA_PACKAGES.includes(name) ? `${name}@${version}` : name));
  const output = path.posix.relative(path.posix.dirname(schema.file), `${lib}/generated/authz`);
  const steps = [
    missing.length > 0 && `Run: npm install ${missing.join(" ")}`,

    ...afterInstall,

    !schema.text.includes("authz-prisma/generator.mjs") &&
      `Add this to ${schema.file}, and ${lib}/generated to .gitignore:

  generator authz {
    provider = "node ${lib}/authz-prisma/generator.mjs"
    output   = "${output}"
  }`,

    "Run: npx prisma generate",

    textOf(path.join(root, lib, "guards.ts")).includes(NO_CLIENT) &&
      `${NO_CLIENT} in ${lib}/guards.ts, in place of the function of that name.`,

    !nextConfig.text.includes("withGuardCheck") &&
      `Wrap the config in ${nextConfig.file}, so that \`next build\` fails on an unguarded page, action or route handler:

${wrappedConfig(lib, nextConfig.text)}

List the files that are public on purpose, such as next-auth's route, under \`unguarded\`.`,

    /^[^/\n]*\bcacheComponents:\s*true/m.test(nextConfig.text) &&
      `Your app has cacheComponents on, so a guarded page needs a loading.tsx, or a <Suspense>, above it.`,

    `Connect your sign-in library in ${lib}/guards.ts, and write your rules in ${lib}/policies.ts.
Until you do, everyone is signed out and nothing is allowed.`,

    `Make each page, server action and route handler with page(), action() or route() from ${lib}/guards.ts:

  export default page(signedIn, async ({ db }) => …);

\`signedIn\` and \`anyone\` come from ${lib}/authz-next. Keyward's docs/quick-start.md has an example of each guard.`,
  ];
  return steps.filter((step) => step !== false);
}

/**
 * @param {string} lib
 * @param {string} config
 * @returns {string}
 */
function wrappedConfig(lib, config) {
  const from = `"./${lib}/authz-next/build-check/index.mjs"`;
  const call = "withGuardCheck(nextConfig, { strict: true, unguarded: [] })";
  // Every version of Node that the kit supports can `require` an ES module.
  return /^\s*module\.exports\b/m.test(config)
    ? `  const { withGuardCheck } = require(${from});\n\n  module.exports = ${call};`
    : `  import { withGuardCheck } from ${from};\n\n  export default ${call};`;
}
