import { defineConfig } from "vitest/config";
import { LikeliestFirst } from "./test/mutation/sequencer";
import { warmPool } from "./test/mutation/warm-pool";

// The tests that Stryker runs against each mutant: the examples, on SQLite in memory, and no property test.
export default defineConfig({
  plugins: [warmPool],
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: [
      "lib/{authz,authz-next,authz-prisma,access}/**/*.test.ts",
      "lib/features/*/policy.test.ts",
      "test/{definitions,authz/reached-records}.test.ts",
      "test/authz/scoped/*.test.ts",
    ],
    setupFiles: ["test/mutation/setup.ts"],
    sequence: { sequencer: LikeliestFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
