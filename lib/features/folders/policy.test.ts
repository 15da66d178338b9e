import { expect, test } from "vitest";
import { decider, explainer, holding, isRuledBy, lacking, member, superuser } from "@/test/callers";
import { below, folder, sharedWithAnn } from "@/test/filed";
import { folderPathPolicy, folderPolicy } from "./policy";

const decide = (subject, action, given) => decider(folderPolicy)(subject, action, folder(given));
const MANAGING = ["move", "lock", "share", "delete"];

test.each([
  ["viewer", "+viewer", "-", "-"],
  ["editor", "+viewer", "+editor", "-"],
  ["manager", "+viewer", "+editor", "+manager"],
])("what a %s may do", (level, view, update, managing) => {
  const given = below(sharedWithAnn(level));
  expect([decide(member(), "view", given), decide(member(), "update", given)]).toEqual([view, update]);
  for (const action of MANAGING) expect(decide(member(), action, given), action).toBe(managing);
});

test("each action changes its own fields, and none changes the owner", () => {
  const writable = (action) => [...folderPolicy.for(member()).fields(action, folder({ ownerId: "ann" }))];
  expect(writable("update")).toEqual(["name"]);
  expect(writable("move")).toEqual(["parentId"]);
  expect(writable("lock")).toEqual(["locked"]);
  expect(folderPolicy.for(member()).explain("update", folder({ ownerId: "ann" }), "ownerId").allowed).toBe(false);
  expect(folderPolicy.bookkeeping).toEqual(["search", "version"]);
});

test("making one needs document:create, one's own name, and the top or a folder that one can edit", () => {
  const [maker, mine] = [holding("document:create"), { ownerId: "ann" }];
  expect(decide(maker, "create", mine)).toBe("+may make folders");
  expect(decide(maker, "create", { ...mine, ...below(sharedWithAnn("editor")) })).toBe("+may make folders");
  expect(decide(maker, "create", { ...mine, ...below(sharedWithAnn("viewer")) })).toBe("-");
  expect(decide(maker, "create", {})).toBe("-");
  expect(decide(lacking("document:create"), "create", mine)).toBe("-");
});

test("a move ends at the top or in a folder that one can edit", () => {
  const arrives = (given) => folderPolicy.for(member()).afterChange().explain("move", folder(given), "parentId");
  expect(arrives({})).toMatchObject({ allowed: true, rule: "editor at the destination" });
  expect(arrives(below(sharedWithAnn("editor"))).allowed).toBe(true);
  expect(arrives({ ownerId: "ann", ...below(sharedWithAnn("viewer")) })).toMatchObject({
    allowed: false,
    reason: "You can't make this change because you can't edit the folder that it goes into.",
  });
});

test("a lock above stops even the superuser, as a conflict, but not from reading or sharing", () => {
  const row = folder(below({ locked: true }));
  for (const action of ["create", "update", "move", "delete"]) {
    const explanation = explainer(folderPolicy)(superuser, action, row);
    expect(explanation, action).toMatchObject({ allowed: false, rule: "locked", conflict: true });
    expect(explanation.rules.find(({ deciding }) => deciding).trace.text).toMatch(/locked/);
  }
  for (const action of ["view", "share", "lock"])
    expect(folderPolicy.for(superuser).can(action, row), action).toBe(true);
});

test.each([
  ["create", "POST folders"],
  ["move", "PATCH folders/[id]"],
  ["lock", "PATCH folders/[id]"],
  ["share", "POST folders/[id]/shares"],
])("%s follows the rule on %s", (action, route) => {
  expect(isRuledBy(folderPolicy, action, route)).toBe(true);
});

test("a folder that holds anything is not deleted", () => {
  for (const contents of [{ children: [{}] }, { documents: [{}] }]) {
    expect(explainer(folderPolicy)(superuser, "delete", folder(contents))).toMatchObject({
      rule: "not empty",
      conflict: true,
      reason: expect.stringContaining("not empty"),
    });
  }
});

test("a path is seen only with the folder at its top, and never tells of a document", () => {
  const see = (given) => decider(folderPathPolicy)(member(), "view", { ancestor: folder(given) });
  expect([see(sharedWithAnn("viewer")), see({})]).toEqual(["+reader of the folder above", "-"]);
  expect(folderPathPolicy.omit).toEqual(["newestDocumentId"]);
});
