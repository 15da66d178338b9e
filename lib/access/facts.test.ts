import { expect, test } from "vitest";
import { bind } from "@/lib/authz/residual";
import { member } from "@/test/callers";
import { NOBODY } from "./caller";
import { ALL_PERMISSIONS } from "./permissions";
import * as facts from ".";

const { claim, has, me, role } = facts;
const held = (...pairs) => ({ claims: pairs.map(([type, value]) => ({ type, value })) });

test.each([
  ["you have post:create", has("post:create"), { permissions: ["post:create"] }, [{ permissions: ["room:create"] }]],
  ["you hold the hr role", role("hr"), { roles: ["hr"] }, [{ roles: ["owner"] }]],
  [
    "you hold the claim department=IT",
    claim("department", "IT"),
    held(["key", "blue"], ["department", "IT"]),
    [held(["department", "ITALY"]), held(["department", "it"]), held(["key", "IT"], ["department", "HR"])],
  ],
  ["you are a member", facts.isMember, {}, [{ member: false }]],
  ["you are the superuser", facts.isSuperuser, { superuser: true }, [{ roles: ["owner"] }]],
  ["you are signed in with a browser", facts.inBrowser, {}, [{ via: "token" }, { via: "jwt" }]],
  ["public posts are on", facts.postsArePublic, { publicPosts: true }, [{}]],
  ["you are known to be 18 or older", facts.isAdult, { age: 18 }, [{ age: 17 }, { age: 0 }]],
  [
    "you are the superuser",
    facts.isUnrestrictedSuperuser,
    { superuser: true, permissions: ALL_PERMISSIONS },
    [{ permissions: ALL_PERMISSIONS }, { superuser: true, permissions: ALL_PERMISSIONS.slice(1) }],
  ],
])("“%s” holds for such a caller, and not for a near miss or for nobody", (label, fact, holder, others) => {
  expect(fact.label).toBe(label);
  expect(fact.test(member(holder))).toBe(true);
  for (const other of others) expect(fact.test(member(other))).toBe(false);
  expect(fact.test(NOBODY)).toBeFalsy();
});

test("anyone holds even for nobody", () => {
  expect([facts.anyone.label, facts.anyone.test(NOBODY)]).toEqual(["you are anyone at all", true]);
});

test("admins and owners are admins, and managers are not", () => {
  const isAdmin = (key) => bind(facts.isAdmin, member({ roles: [key] }), false);
  expect(["admin", "owner", "manager"].map(isAdmin)).toEqual([true, true, false]);
});

test("an unknown age is neither adult nor minor", () => {
  expect(facts.isAdult.test(member({ age: null }))).toBeUndefined();
});

test.each([
  ["you", me.id, "ann"],
  ["the one you are in", me.orgId, "acme"],
  ["your manager", me.managerId, "bob"],
  ["your categories", me.categoryIds, ["tools"]],
  ['your "key" claims', me.claims("key"), ["blue", "red"]],
])("the attribute “%s” reads that part of the caller", (label, attribute, value) => {
  const caller = member({
    managerId: "bob",
    categoryIds: ["tools"],
    ...held(["key", "blue"], ["department", "IT"], ["key", "red"]),
  });
  expect([attribute.label, attribute.read(caller)]).toEqual([label, value]);
});

test("nobody belongs nowhere and holds nothing", () => {
  expect(NOBODY).toMatchObject({ orgId: "", id: null, via: "nobody", claims: [], categoryIds: [], readOnly: false });
});
