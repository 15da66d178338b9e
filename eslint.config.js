import { defineConfig, globalIgnores } from "eslint/config";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import reactHooks from "eslint-plugin-react-hooks";
import tseslint from "typescript-eslint";

/** From the top down. A layer may import only from those after it. */
const LAYERS = [
  "e2e",
  "test",
  // Kept for programs that were written against an earlier release. Nothing here uses it.
  "lib/deprecated",
  "bench",
  "scripts",
  "app",
  "proxy.ts",
  "components",
  "lib/playground",
  "lib/gallery",
  "lib/demo",
  "lib/guards.ts",
  "lib/requests",
  "lib/features",
  "lib/resources",
  "lib/escalation",
  "lib/mail",
  "lib/authentication",
  "lib/directory",
  "lib/writes",
  "lib/callers",
  "lib/audit",
  "lib/access",
  "lib/db",
  "lib/base",
  "lib/authz-next",
  "lib/authz-prisma",
  "lib/authz",
];

const OLD_PATHS = ["records", "scoped", "simple-feature", "posts/service", "shares/levels", "users/name"].map(
  (name) => `lib/features/${name}.ts`,
);

/** The only files that may import lib/deprecated. Each of these keeps a released import path working. */
const RELEASED_PATHS = ["lib/access/index.ts", ...OLD_PATHS];

const TESTS = ["**/*.test.ts", "e2e/**", "test/**"];

/** The only code that may use the unscoped Prisma client. Everything else goes through `db`. */
const UNSCOPED = [
  // There is no caller yet, or no organization: signing in, accounts, invitation links, the seed, an upgrade.
  "lib/{authentication,callers,directory,db,demo}/**",
  "lib/features/own-account/**",
  "lib/features/{invitations/accept,links/open,roles/built-in}.ts",
  // The machinery: the write path, the audit log, the outbox and repeated submissions.
  "lib/{writes,audit,mail}/**",
  "lib/requests/once.ts",
  // What other people hold or may do: the checks against privilege escalation, and who-can.
  "lib/escalation/**",
  "lib/resources/unscoped-table.ts",
  // Where access comes from, which may be a folder or a manager out of the caller's sight.
  "lib/features/{shares/below,shares/grants,people/reporting-lines}.ts",
  // Ids that a list is likely to hold. The rows are then read through their policy.
  "lib/features/documents/newest.ts",
  // What follows from a write that was allowed, in records that its caller may not see.
  "lib/features/{members/departure,rooms/participants,rooms/succession}.ts",
  "lib/features/{invitations/cleanup,people/adult-from,products/orders,roles/invitations}.ts",
  "lib/deprecated/lib/db/index.ts",
];

/** The packages that each folder of the kit may import, as a regular expression. LAYERS says which other folders. */
const KIT_PACKAGES = {
  "lib/authz": "",
  "lib/authz-prisma": "@prisma/.+|node:.+",
  "lib/authz-next": "next|next/.+|react|node:.+",
  "lib/authz-next/build-check": "typescript|node:.+",
};

/**
 * An app copies the kit, and may have neither Keyward's packages, nor its `@/` alias, nor any other file of it.
 *
 * @param {[folder: string, packages: string]} entry
 * @returns {import("eslint").Linter.Config}
 */
function copyable([folder, packages]) {
  const message = "The kit is copied into other apps, so it imports no app code and no further package.";
  const kit = LAYERS.slice(LAYERS.findIndex((layer) => `${folder}/`.startsWith(`${layer}/`)));
  const except = [...kit, "node_modules"].map((name) => `./${name}`);
  return {
    files: [`${folder}/**`],
    ignores: TESTS,
    // The app's own linter reads the kit, and Next.js 15 runs it in every build. It may not know our rules, and has its own.
    linterOptions: { noInlineConfig: true },
    rules: {
      "no-restricted-syntax": [
        "error",
        { selector: "VariableDeclarator[id.name=module]", message: "Next.js's linter forbids this name." },
      ],
      "no-restricted-imports": ["error", { patterns: [{ regex: `^(?!\\.\\.?/|(${packages})$)`, message }] }],
      "import-x/no-restricted-paths": ["error", { zones: [{ target: folder, from: ".", except, message }] }],
    },
  };
}

export default defineConfig(
  globalIgnores([
    "**/generated/",
    "**/.next/",
    ".variants/",
    ".data/",
    ".stryker-tmp/",
    "bench/zenstack/",
    "reports/",
    "test-results/",
    "playwright-report/",
    "**/next-env.d.ts",
    "examples/blog/lib/authz*/",
    // Snapshots, which may never be edited. The tests compile them in the apps that they belong to.
    "test/released/format-*/",
  ]),
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { project: "tsconfig.lint.json", tsconfigRootDir: import.meta.dirname } },
    plugins: { "import-x": importX },
    settings: {
      "import-x/resolver-next": [createTypeScriptImportResolver()],
      "import-x/extensions": [".ts", ".tsx", ".js", ".mjs"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts", ".tsx"] },
      "import-x/internal-regex": "^@/",
    },
    rules: {
      // A check that is not awaited is no check: these two are why the linter has to know types.
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-misused-promises": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-import-type-side-effects": "error",
      "@typescript-eslint/no-confusing-void-expression": "off",
      "@typescript-eslint/no-invalid-void-type": "off",
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNullish: true }],
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-duplicates": ["error", { "prefer-inline": true }],
      "import-x/order": [
        "error",
        {
          groups: ["builtin", "external", "internal", "parent", "sibling"],
          alphabetize: { order: "asc" },
          named: true,
        },
      ],
      "import-x/no-restricted-paths": [
        "error",
        {
          zones: [
            ...LAYERS.slice(1).map((target, at) => ({
              target,
              from: LAYERS.slice(0, at + 1),
              message: "Imports run downward.",
            })),
            { target: ["app", "components", "lib"], from: OLD_PATHS, message: "This path is deprecated." },
          ],
        },
      ],
    },
  },
  {
    files: [...RELEASED_PATHS, "lib/deprecated/**"],
    rules: { "import-x/no-restricted-paths": "off", "@typescript-eslint/no-deprecated": "off" },
  },
  { files: ["app/**", "components/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["app/**", "components/**", "proxy.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "lib/db|prisma", message: "Use the `db` that the guard gives you." }] },
      ],
    },
  },
  {
    files: ["lib/**"],
    ignores: [...UNSCOPED, ...TESTS],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "/db(/prisma)?$",
              importNames: ["prisma", "unscoped", "db"],
              message: "Use `db`, which applies the policies.",
            },
            { regex: "/db/(connect|generated/(?!authz))", message: "Use `db`, which applies the policies." },
          ],
        },
      ],
    },
  },
  {
    files: ["app/**", "lib/{access,authentication,callers,directory,escalation,features,mail,resources,writes}/**"],
    ignores: TESTS,
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "NewExpression[callee.name=Date][arguments.length=0], MemberExpression[object.name=Date][property.name=now]",
          message: "Use caller.now, so that all of a request's decisions are made at one moment.",
        },
      ],
    },
  },
  {
    // The blog is an app of its own, in which `@/` is its folder.
    files: ["examples/blog/**"],
    extends: [reactHooks.configs.flat.recommended],
    languageOptions: { parserOptions: { project: "examples/blog/tsconfig.json" } },
    settings: {
      "import-x/resolver-next": [createTypeScriptImportResolver({ project: "examples/blog/tsconfig.json" })],
    },
  },
  {
    files: ["examples/blog/app/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "lib/prisma$", message: "Use the `db` that the guard gives you." }] },
      ],
    },
  },
  {
    // These apps have no Prisma client until a test copies them, and that test type-checks them.
    files: ["examples/{adoption,in-your-app,integrations}/**"],
    extends: [tseslint.configs.disableTypeChecked, reactHooks.configs.flat.recommended],
  },
  Object.entries(KIT_PACKAGES).map(copyable),
  {
    // Tests carry no annotations, so only the rules that catch a missing `await` stay typed.
    files: TESTS,
    ignores: ["examples/in-your-app/**"],
    extends: [tseslint.configs.disableTypeChecked],
    languageOptions: { parserOptions: { project: "tsconfig.lint.json" } },
    rules: {
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/explicit-function-return-type": "off",
      "@typescript-eslint/no-dynamic-delete": "off",
      "@typescript-eslint/no-non-null-assertion": "off",
      "import-x/no-restricted-paths": "off",
    },
  },
  { files: ["**/*.{js,mjs}"], rules: { "@typescript-eslint/explicit-function-return-type": "off" } },
);
