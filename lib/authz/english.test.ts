import { expect, test } from "vitest";
import { me, no, notePolicy, yes } from "@/test/authz/notes";
import { alternatives, phrase } from "./english";
import { all, allow, any, anyone, deny, described, fact, not } from ".";

const says = (label, negative) => fact(label, () => true, negative);
const [read, write] = [says("you have note:read"), says("you have note:write")];
const conditionOf = (when) => notePolicy((row) => [allow("view", "it", when(row))]).rulesOf("view")[0].when;

test.each([
  ["its author is you", "you aren't its author", (row) => row.authorId.is(me.id)],
  ["it has no last editor", "it has a last editor", (row) => row.lastEditorId.isNull()],
  ['its author is one of "a", "b"', `its author isn't one of "a", "b"`, (row) => row.authorId.in(["a", "b"])],
  ["its author is one of an empty list", "its author isn't one of an empty list", (row) => row.authorId.in([])],
  ["it is locked", "it isn't locked", (row) => row.locked.is(true)],
  ["it isn't locked", "it is locked", (row) => row.locked.is(false)],
  ["its stars is below 3", "its stars isn't below 3", (row) => row.stars.lt(3)],
  ["its stars is at most 3", "its stars isn't at most 3", (row) => row.stars.lte(3)],
  ["its stars is above 3", "its stars isn't above 3", (row) => row.stars.gt(3)],
  ["its stars is at least 3", "its stars isn't at least 3", (row) => row.stars.gte(3)],
  ["its due date is before your value", "its due date isn't before your value", (row) => row.dueAt.lt(me.value)],
  ["its due date is after your value", "its due date isn't after your value", (row) => row.dueAt.gt(me.value)],
  [
    "the folder's owner is you",
    "you aren't the folder's owner",
    (row) => row.folder.matches((folder) => folder.ownerId.is(me.id)),
  ],
  [
    "the project's lead is you",
    "it has no project or you aren't the project's lead",
    (row) => row.project.matches((project) => project.leadId.is(me.id)),
  ],
  [
    "for its folder, it is yours",
    "for its folder, it isn't yours",
    (row) => row.folder.matches((folder) => described("it is yours", folder.ownerId.is(me.id))),
  ],
  [
    "it has a share whose user is you",
    "it has no share whose user is you",
    (row) => row.shares.some((share) => share.userId.is(me.id)),
  ],
  [
    "it has a share whose user isn't you",
    "it has no share whose user isn't you",
    (row) => row.shares.some((share) => not(share.userId.is(me.id))),
  ],
  ["it has a share where yes or no", "it has no share where yes or no", (row) => row.shares.some(() => any(yes, no))],
  ["it has shares", "it has no shares", (row) => row.shares.isNotEmpty()],
  ["you have note:read or note:write", "you don't have note:read or note:write", () => any(read, write)],
  [
    "you have note:read and note:write",
    "you don't have note:read or you don't have note:write",
    () => all(read, write),
  ],
  [
    "it is locked and (its author is you or you have note:read)",
    "it isn't locked or (you aren't its author and you don't have note:read)",
    (row) => all(row.locked.is(true), any(row.authorId.is(me.id), read)),
  ],
  ["you have note:read", "you don't have note:read", () => not(not(all(any(read))))],
  ["an empty list of conditions is met", "it isn't true that an empty list of conditions is met", () => all()],
])("a condition reads “%s”, and its opposite “%s”", (positive, negative, when) => {
  expect(phrase(conditionOf(when))).toBe(positive);
  expect(phrase(not(conditionOf(when)))).toBe(negative);
});

test.each([
  ["you are an admin", "you aren't an admin"],
  ["you are known to be 18 or older", "you aren't known to be 18 or older"],
  ["you hold the hr role", "you don't hold the hr role"],
  ["you have signed the terms", "you haven't signed the terms"],
  ["you have feed:read", "you don't have feed:read"],
  ["you can edit it", "you can't edit it"],
  ["you are staff and you are on duty", "it isn't true that you are staff and you are on duty"],
  ["you are staff or you are on duty", "it isn't true that you are staff or you are on duty"],
  ["you have it only for today", "it isn't true that you have it only for today"],
  ["the shop is open", "it isn't true that the shop is open"],
])("the opposite of the label “%s” is “%s”", (label, negative) => {
  expect(phrase(not(says(label)))).toBe(negative);
});

test("a fact or a described condition can give its own opposite", () => {
  const open = says("the shop is open", "the shop is closed");
  expect(phrase(not(open))).toBe("the shop is closed");
  expect(phrase(not(described("it is daytime", open, "it is night")))).toBe("it is night");
  expect(phrase(not(described("it is daytime", open)))).toBe("it isn't daytime");
});

test.each([
  ["taxIdCheckerId", "isNull", "", "it has no tax id checker"],
  ["ageRestricted", "is", "true", "it is age-restricted"],
  ["isPublic", "is", "true", "it is public"],
  ["placedById", "is", "you", "it was placed by you"],
  ["id", "is", "you", "it is you"],
])("the column %s is named in words", (column, operator, label, words) => {
  expect(phrase({ kind: "compare", column, operator, operand: { label } })).toBe(words);
});

test.each([
  ["children", "a child"],
  ["categories", "a category"],
  ["addresses", "an address"],
  ["users", "a user"],
  ["access", "an access"],
])("one of a record's %s is %s", (relation, noun) => {
  expect(phrase({ kind: "step", relation, cardinality: "many", where: yes })).toBe(`it has ${noun} where yes`);
});

test("a rule that refers to another policy says what you can do there", () => {
  const refer = (relation, cardinality) => ({
    kind: "step",
    relation,
    cardinality,
    where: { kind: "referral", action: "view" },
  });
  expect(phrase(refer("post", "one"))).toBe("you can view its post");
  expect(phrase(not(refer("post", "optional")))).toBe("you can't view its post");
  expect(phrase(refer("posts", "many"))).toBe("you can view one of its posts");
  expect(phrase(not(refer("posts", "many")))).toBe("you can't view any of its posts");
  expect(phrase({ ...refer("links", "many"), where: refer("post", "one") })).toBe(
    "it has a link whose post you can view",
  );
});

test("a summary lists the alternatives: allows, then what a change must keep, then denies", () => {
  const policy = notePolicy((row) => [
    deny("update", "locked", any(row.locked.is(true), not(read))),
    allow("update", "a", yes),
    allow("update", "b", any(write, yes)),
    allow("update", "c", no).on("title", "body"),
    allow("update", "d", row.authorId.is(me.id)).afterOnly(),
    deny("update", "e", anyone).on("title"),
  ]);
  expect(policy.summarize("update")).toEqual([
    { lead: "You can update this note if", items: ["yes", "you have note:write"] },
    { lead: "You can update the title and body fields of this note if", items: ["no"] },
    { lead: "The change is saved only if", items: ["its author is you"] },
    { lead: "Refused if", items: ["it is locked", "you don't have note:read"] },
    { lead: "Always refused for the title field.", items: [] },
  ]);
  expect(policy.describe("update")).toBe(
    "You can update this note if yes, or if you have note:write. " +
      "You can update the title and body fields of this note if no. " +
      "The change is saved only if its author is you. " +
      "Refused if it is locked, or if you don't have note:read. Always refused for the title field.",
  );
  expect(policy.describe("view")).toBe("No rule lets you view this note.");
  expect(alternatives([allow("view", "a", yes), allow("view", "b", no)])).toBe("yes, or if no");
  expect(notePolicy(() => [allow("view", "all", anyone)]).describe("view")).toBe("Anyone can view this note.");
});
