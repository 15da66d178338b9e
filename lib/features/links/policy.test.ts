import { expect, test } from "vitest";
import { decider, isRuledBy, member } from "@/test/callers";
import { document, sharedWithAnn } from "@/test/filed";
import { linkPolicy } from "./policy";

const link = (level, makerId = "ann") => ({ makerId, document: document(sharedWithAnn(level)) });
const decide = decider(linkPolicy);

test.each(["view", "create", "delete"])("only a manager of the document may %s a link", (action) => {
  expect([decide(member(), action, link("manager")), decide(member(), action, link("editor"))]).toEqual([
    "+manager",
    "-",
  ]);
});

test("a link is made in one's own name, and any manager revokes it", () => {
  expect(["create", "delete"].map((action) => decide(member(), action, link("manager", "bob")))).toEqual([
    "-",
    "+manager",
  ]);
  expect(linkPolicy).toMatchObject({ type: "link", omit: ["hash"] });
});

test("making a link needs all that reading the document does, and revoking one does not", () => {
  const as = (scopes, action) => decide(member({ scopes }), action, link("manager"));
  expect(as(["documents:write"], "create")).toBe("-token scope");
  expect(as(["documents:write", "documents:read"], "create")).toBe("+manager");
  expect(as(["documents:write"], "delete")).toBe("+manager");
  expect(isRuledBy(linkPolicy, "create", "GET documents/[id]")).toBe(true);
  expect(isRuledBy(linkPolicy, "create", "POST documents/[id]/links")).toBe(true);
  expect(isRuledBy(linkPolicy, "delete", "DELETE documents/[id]/links/[linkId]")).toBe(true);
});
