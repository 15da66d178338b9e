import { defineConfig } from "vitest/config";

// The tests that Stryker runs against each mutant. None of them needs a database.
export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: { include: ["lib/{authz,access}/**/*.test.ts", "lib/features/*/policy.test.ts", "test/definitions.test.ts"] },
});
