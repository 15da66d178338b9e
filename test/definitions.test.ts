import { expect, test } from "vitest";

// Imported within a test on purpose. A mistake in a policy throws as its module loads, and Stryker
// reports a mutant as surviving when it stops a test file from loading at all.
const modules = import.meta.glob(["../lib/access/index.ts", "../lib/features/*/policy.ts"]);

test.each(Object.keys(modules))("%s is defined without an error", async (file) => {
  await expect(modules[file]()).resolves.toBeDefined();
});
