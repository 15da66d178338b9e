import { expect, test } from "vitest";
import { decider, explainer, holding, isRuledBy, lacking, member, superuser } from "@/test/callers";
import { below, document, sharedWithAnn } from "@/test/filed";
import { documentPolicy } from "./policy";

const decide = (subject, action, given) => decider(documentPolicy)(subject, action, document(given));
const MANAGING = ["move", "share", "delete"];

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
  const writable = (action) => [...documentPolicy.for(member()).fields(action, document({ ownerId: "ann" }))];
  expect(writable("update")).toEqual(["title", "body"]);
  expect(writable("move")).toEqual(["folderId"]);

  expect(documentPolicy.for(member()).explain("update", document({ ownerId: "ann" }), "ownerId").allowed).toBe(false);
  expect(documentPolicy.bookkeeping).toEqual(["search", "version"]);
});

test("making one needs document:create, one's own name, and the top or a folder that one can edit", () => {
  const [maker, mine] = [holding("document:create"), { ownerId: "ann" }];
  expect(decide(maker, "create", mine)).toBe("+may make documents");
  expect(decide(maker, "create", { ...mine, ...below(sharedWithAnn("editor")) })).toBe("+may make documents");
  expect(decide(maker, "create", { ...mine, ...below(sharedWithAnn("viewer")) })).toBe("-");
  expect(decide(maker, "create", {})).toBe("-");
  expect(decide(lacking("document:create"), "create", mine)).toBe("-");
});

test("a move ends at the top or in a folder that one can edit", () => {
  const arrives = (given) => documentPolicy.for(member()).afterChange().explain("move", document(given), "folderId");
  expect(arrives({})).toMatchObject({ allowed: true, rule: "editor at the destination" });
  expect(arrives(below(sharedWithAnn("editor"))).allowed).toBe(true);
  expect(arrives({ ownerId: "ann", ...below(sharedWithAnn("viewer")) })).toMatchObject({
    allowed: false,
    reason: "You can't make this change because you can't edit the folder that it goes into.",
  });
});

test("a lock above stops even the superuser, as a conflict, but not from reading or sharing", () => {
  const row = document(below({ locked: true }));
  for (const action of ["create", "update", "move", "delete"]) {
    const explanation = explainer(documentPolicy)(superuser, action, row);
    expect(explanation, action).toMatchObject({ allowed: false, rule: "locked", conflict: true });
    expect(explanation.rules.find(({ deciding }) => deciding).trace.text).toMatch(/locked/);
  }
  for (const action of ["view", "share"]) expect(documentPolicy.for(superuser).can(action, row), action).toBe(true);
});

test.each([
  ["create", "POST documents"],
  ["move", "PATCH documents/[id]"],

  ["share", "POST documents/[id]/shares"],
])("%s follows the rule on %s", (action, route) => {
  expect(isRuledBy(documentPolicy, action, route)).toBe(true);
});
