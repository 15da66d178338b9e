import { expect, test } from "vitest";
import { me, no, notePolicy, yes } from "@/test/authz/notes";
import { phrase } from "./english";
import { all, allow, any, deny, not } from ".";

test.each([
  ["its author is you", (row) => row.authorId.is(me.id)],
  ["it has no last editor", (row) => row.lastEditorId.isNull()],
  ['its author is one of ["a","b"]', (row) => row.authorId.in(["a", "b"])],
  ["it is locked", (row) => row.locked.is(true)],
  ["it is not locked", (row) => row.locked.is(false)],
  ["its stars is below 3", (row) => row.stars.lt(3)],
  ["its stars is at most 3", (row) => row.stars.lte(3)],
  ["its stars is above 3", (row) => row.stars.gt(3)],
  ["its stars is at least 3", (row) => row.stars.gte(3)],
  ["for its folder, its owner is you", (row) => row.folder.matches((folder) => folder.ownerId.is(me.id))],
  ["for one of its shares, (yes or no)", (row) => row.shares.some(() => any(yes, no))],
  ["it has shares", (row) => row.shares.isNotEmpty()],
  ["yes and (yes or no)", () => all(yes, any(yes, no))],
  ["yes or no", () => any(all(yes), no)],
  ["yes or no or yes", () => any(yes, any(no, yes))],
  ["yes and (yes or no)", () => all(yes, any(any(yes, no)))],
  ["it is not so that (yes and no)", () => not(all(yes, no))],
  ["an empty list of conditions", () => all()],
])("a rule reads: %s", (words, when) => {
  expect(notePolicy((row) => [allow("view", "it", when(row))]).describe("view")).toBe(
    `You may view this note if ${words}.`,
  );
});

test("only a final Id is dropped from a column's name", () => {
  expect(phrase({ kind: "compare", column: "taxIdCheckerId", operator: "isNull" })).toBe("it has no tax id checker");
});

test("a sentence gives the allows, their fields, and then the denies", () => {
  const policy = notePolicy((row) => [
    deny("update", "locked", row.locked.is(true)),
    allow("update", "a", yes),
    allow("update", "b", no).on("title", "body"),
  ]);
  expect(policy.describe("update")).toBe(
    "You may update this note if yes; or no (title, body). Never if it is locked.",
  );
  expect(policy.describe("view")).toBe("No rule lets you view this note.");
});
