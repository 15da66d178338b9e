import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { filesIn } from "@/scripts/launch/stamp";
import { inRoot } from "@/scripts/paths";

/** What running the blog leaves in its folder, and its manual. */
const NOT_SOURCE = /^examples\/blog\/(\.|lib\/authz[\w-]*\/|README\.md$|next-env\.d\.ts$|.*\.tsbuildinfo$)/;

test("the blog has at most 500 lines, with its schema, styles and settings", () => {
  const files = filesIn("examples/blog").filter((file) => !NOT_SOURCE.test(file));
  expect(files).toEqual(expect.arrayContaining(["examples/blog/lib/policies.ts", "examples/blog/app/style.css"]));
  const lines = files.flatMap((file) => readFileSync(inRoot(file), "utf8").trimEnd().split("\n"));
  expect(lines.length).toBeLessThanOrEqual(500);
});
