import { defineConfig } from "vitest/config";

/** These hold no state, so one worker loads their modules once. */
const PURE = ["lib/{authz,access}/**/*.test.ts", "lib/features/*/policy.test.ts"];

/** `npm run test:postgres` repeats these alone. */
const ON_EITHER_DATABASE = [
  "lib/db/*.test.ts",
  "scripts/database/*.test.ts",
  "test/{nesting,paging,scoped,authz/agreement}.test.ts",
  "test/authz/{scoped,scoped-random}/*.test.ts",
];

/** `npm run test:slow` runs these. */
const SLOW = ["test/{escalation,kit}/*.test.ts", "test/{lint,relationships}.test.ts"];

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    // By default, one of two cores would stand idle.
    maxWorkers: "100%",
    setupFiles: ["test/setup.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: "database", include: ON_EITHER_DATABASE } },
      { extends: true, test: { name: "slow", include: SLOW } },
      { extends: true, test: { name: "pure", include: PURE, isolate: false } },
      {
        extends: true,
        test: {
          name: "other",
          include: ["{lib,scripts,test}/**/*.test.ts"],
          exclude: [...PURE, ...ON_EITHER_DATABASE, ...SLOW],
        },
      },
    ],
  },
});
