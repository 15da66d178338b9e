import { expect, test } from "vitest";
import { changeIn } from "@/lib/gallery/quote";
import { cutPatch } from "./patch";

const ORIGINAL = [..."abcdefghijk"].join("\n") + "\n";
const PATCH = `A description.

--- a/old.ts
+++ b/old.ts
@@ -5,3 +5,3 @@
 e
-f
+F
 g
--- /dev/null
+++ b/new.ts
@@ -0,0 +1,2 @@
+one
+two
`;

const cut = (file, original) => cutPatch(changeIn("my.patch", file), PATCH, original);

test("a change is shown with three lines around it", () => {
  const shown = cut("old.ts", ORIGINAL).lines.map(({ text, mark }) => [mark, text].filter(Boolean).join(" "));
  expect(shown).toEqual(["gap", "c", "d", "e", "removed f", "added F", "g", "h", "i", "gap"]);
});

test("a change deep in a block is shown with the block's first line", () => {
  const patch = "--- a/old.ts\n+++ b/old.ts\n@@ -7,2 +7,3 @@\n  f\n+ g\n }\n";
  const { lines } = cutPatch(changeIn("my.patch", "old.ts"), patch, "model User {\n a\n b\n c\n d\n e\n f\n}\n");
  expect(lines.map(({ text }) => text.trim())).toEqual(["model User {", "", "d", "e", "f", "g", "}"]);
});

test("a new file is shown as its text", () => {
  expect(cut("new.ts", null)).toMatchObject({ extent: "new file", code: "one\ntwo" });
});

test("a file that the patch doesn't change, or no longer fits, is an error", () => {
  expect(() => cut("other.ts", ORIGINAL)).toThrow("my.patch doesn't change other.ts.");
  expect(() => cut("old.ts", ORIGINAL.replace("g", "x"))).toThrow("my.patch no longer applies to old.ts.");
  expect(() => cut("old.ts", null)).toThrow("no longer applies");
});
