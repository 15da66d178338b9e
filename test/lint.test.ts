import { readFileSync } from "node:fs";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { ROOT, inRoot } from "@/scripts/paths";

const eslint = new ESLint({
  cwd: ROOT,
  overrideConfig: { languageOptions: { parserOptions: { disallowAutomaticSingleRunInference: true } } },
});

test.each([
  [
    "a check that is not awaited",
    "lib/features/people/index.ts",
    (code) => code.replace("await checkMembers(", "checkMembers("),
    "@typescript-eslint/no-floating-promises",
  ],
  [
    "a handler that takes the unscoped client",
    "lib/features/posts/index.ts",
    (code) => `import { prisma } from "../../db/prisma";\n${code}`,
    "no-restricted-imports",
  ],
  [
    "a route that touches the database",
    "app/api/health/route.ts",
    (code) => `import "@/lib/db/prisma";\n${code}`,
    "no-restricted-imports",
  ],
  [
    "an import that runs upward",
    "lib/base/lists.ts",
    (code) => `import "@/lib/guards";\n${code}`,
    "import-x/no-restricted-paths",
  ],
])(
  "the linter refuses %s",
  async (_, file, spoil, rule) => {
    const [{ messages }] = await eslint.lintText(spoil(readFileSync(inRoot(file), "utf8")), { filePath: inRoot(file) });
    expect(messages.map(({ ruleId }) => ruleId)).toContain(rule);
  },
  300_000,
);

async function importFaults(file, specifier) {
  const code = `import "${specifier}";\n${readFileSync(inRoot(file), "utf8")}`;
  const [{ messages }] = await eslint.lintText(code, { filePath: inRoot(file) });
  return messages.filter(({ line, ruleId }) => line === 1 && /no-restricted/.test(ruleId));
}

test.each([
  {
    file: "lib/authz/rule.ts",
    may: ["./problem"],
    mayNot: ["node:fs", "react", "../base/lists", "@/lib/authz/problem"],
  },
  {
    file: "lib/authz-prisma/scope.ts",
    may: ["@prisma/client/runtime/client", "../authz"],
    mayNot: ["next/headers", "react", "../authz-next/page", "../db/prisma"],
  },
  {
    file: "lib/authz-next/page.ts",
    may: ["../authz-prisma", "next/headers", "react", "../authz", "./addresses"],
    mayNot: ["typescript", "lucide-react", "next-auth", "../base/lists", "../../proxy", "@/lib/authz"],
  },
  { file: "app/api/health/route.ts", may: ["@/lib/guards"], mayNot: ["@/lib/guard", "@/lib/http", "@/components/can"] },
  {
    file: "lib/features/posts/index.ts",
    may: ["@/lib/authz"],
    mayNot: ["@/lib/endpoints/write", "../../deprecated/lib/service/write", "../scoped"],
  },
  { file: "scripts/commands/screenshot.ts", may: ["../paths"], mayNot: ["@/e2e/support/server", "@/test/postgres"] },
  { file: "bench/app/servers.ts", may: ["@/scripts/paths"], mayNot: ["../../e2e/support/server"] },
  {
    file: "lib/authz-next/build-check/syntax.mjs",
    may: ["typescript", "node:fs"],
    mayNot: ["zod", "../../../scripts/paths"],
  },
])(
  "$file may import $may, and not $mayNot",
  async ({ file, may, mayNot }) => {
    for (const specifier of may) expect(await importFaults(file, specifier), specifier).toEqual([]);
    for (const specifier of mayNot) expect(await importFaults(file, specifier), specifier).not.toEqual([]);
  },
  300_000,
);
