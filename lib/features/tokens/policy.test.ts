import { expect, test } from "vitest";
import { decider, member } from "@/test/callers";
import { tokenPolicy } from "./policy";

const own = { orgId: "acme", holderId: "ann" };
const anothers = { orgId: "acme", holderId: "bob" };
const allowed = (subject, row) => tokenPolicy.actions.filter((action) => tokenPolicy.for(subject).can(action, row));

test("a member sees, makes and revokes their own tokens, and nobody else's", () => {
  expect(allowed(member(), own)).toEqual(["view", "create", "delete"]);
  expect(allowed(member(), anothers)).toEqual([]);
  expect(tokenPolicy.for(member()).explain("view", own)).toMatchObject({ type: "token", rule: "holder" });
});

test("token:manage sees and revokes everyone's in the organization, but makes none for them", () => {
  const manager = member({ permissions: ["token:manage"] });
  expect(allowed(manager, anothers)).toEqual(["view", "delete"]);
  expect(allowed(manager, { ...anothers, orgId: "globex" })).toEqual([]);
  expect(tokenPolicy.for(manager).explain("delete", anothers).rule).toBe("token manager");
});

test.each([
  ["a token", { via: "token", scopes: ["tokens:write"] }],
  ["a JWT", { via: "jwt" }],
  ["a superuser who is not a member", { member: false, superuser: true }],
])("%s can revoke a token, and cannot make one", (_, caller) => {
  expect(allowed(member(caller), own)).toEqual(["view", "delete"]);
  expect(tokenPolicy.for(member(caller)).explain("create", own)).toMatchObject({
    rule: "made in a browser",
    reason: expect.stringContaining("browser"),
  });
});

test("a token needs tokens:write to revoke one", () => {
  expect(allowed(member({ via: "token", scopes: ["tokens:read"] }), own)).toEqual(["view"]);
});

test("a session whose directory groups are unknown makes no token, which would have the stored roles", () => {
  expect(decider(tokenPolicy)(member({ groupsUnknown: true }), "create", { holderId: "ann" })).toBe("-groups unknown");
});
