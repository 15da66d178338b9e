import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ROOT, inRoot } from "@/scripts/paths";
import { writeFiles } from "./new-app";
import { blogWith } from "./recipes";

function testBlog() {
  const args = ["bin/keyward.js", "blog", "test", "--folder", ".variants/blog-tests"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
  return { status, output: stdout + stderr };
}

test("the manual's tests pass in a copy of the blog, under Node's own runner", () => {
  const page = readFileSync(inRoot("docs/testing-your-app.md"), "utf8");
  const files = [...page.matchAll(/```ts\n\/\/ (\S+)\n(.*?)```/gs)].map(([, file, code]) => [file, code]);
  writeFiles(blogWith("blog-tests", []), Object.fromEntries(files));
  expect(testBlog()).toEqual({ status: 0, output: expect.stringMatching(/pass 3\n. fail 0/) });
});
