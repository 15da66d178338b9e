import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generateBlog } from "@/scripts/blog/generate";
import { filesIn } from "@/scripts/launch/stamp";
import { inRoot } from "@/scripts/paths";
import { typeCheck } from "../type-check";
import { RECIPES, blogWith } from "./recipes";

function ordersOf(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((first) => ordersOf(items.filter((one) => one !== first)).map((rest) => [first, ...rest]));
}

test.each(RECIPES)("the %s recipe applies to the blog alone, and type-checks", (id) => {
  const folder = blogWith(`blog-${id}`, [id]);
  generateBlog(folder);
  const { files, errors } = typeCheck(folder);
  expect(files.length).toBeGreaterThan(15);
  expect(errors).toEqual([]);
});

test("the recipes apply together, and give the same files in any order", () => {
  const [first, ...others] = ordersOf(RECIPES).map((order) => {
    blogWith("blog-in-any-order", order);
    return filesIn(".variants/blog-in-any-order").map((file) => [file, readFileSync(inRoot(file), "utf8")]);
  });
  expect(others).toHaveLength(23);
  for (const other of others) expect(other).toEqual(first);
});
