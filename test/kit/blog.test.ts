import path from "node:path";
import { expect, test } from "vitest";
import { BLOG } from "@/scripts/blog/generate";
import { sourcesOf } from "./copy-app";

test("the blog has at most 500 lines, with its schema, styles and settings", () => {
  const sources = sourcesOf(BLOG);
  expect(Object.keys(sources)).toEqual(
    expect.arrayContaining(["lib/policies.ts", "app/style.css"].map(path.normalize)),
  );
  const lines = Object.values(sources).flatMap((text) => text.trimEnd().split("\n"));
  expect(lines.length).toBeLessThanOrEqual(500);
});
