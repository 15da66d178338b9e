import { expect, test } from "vitest";
import { ALL_PERMISSIONS } from "@/lib/access/permissions";
import { member } from "@/test/callers";
import { groupMappingPolicy as policy } from "./policy";

const to = (key) => ({ orgId: "acme", role: { key }, holderExceedsCaller: false });
const allowed = (subject, row) => policy.actions.filter((action) => policy.for(subject).can(action, row));
const admin = { roles: ["admin"], permissions: ["member:manage"] };

test.each(["admin", "owner"])("an %s manages the mappings of their own organization", (role) => {
  const subject = member({ ...admin, roles: [role] });
  expect(allowed(subject, to("admin"))).toEqual(["view", "create", "delete"]);
  expect(allowed(subject, { ...to("admin"), orgId: "globex" })).toEqual([]);
  expect(policy.for(subject).explain("view", to("admin"))).toMatchObject({ type: "group mapping", rule: "admin" });
});

test("neither every permission without the role, nor the role without member:manage, is enough", () => {
  expect(allowed(member({ roles: ["hr"], permissions: ALL_PERMISSIONS }), to("viewer"))).toEqual([]);
  expect(allowed(member({ roles: ["admin"], permissions: ["role:manage"] }), to("viewer"))).toEqual([]);
});

test.each([{ roles: ["owner"] }, { superuser: true }])("%j cannot map a group to owner", (caller) => {
  const access = policy.for(member({ ...caller, permissions: ALL_PERMISSIONS }));
  expect(access.can("create", to("editor"))).toBe(true);
  expect(access.explain("create", to("owner"))).toMatchObject({
    allowed: false,
    rule: "no escalation",
    reason: expect.stringContaining("owner role"),
  });
});

test("a JWT reads mappings and changes none", () => {
  const program = member({ ...admin, via: "jwt" });
  expect(allowed(program, to("viewer"))).toEqual(["view"]);
  expect(policy.for(program).explain("delete", to("viewer"))).toMatchObject({
    rule: "not by JWT",
    reason: expect.stringContaining("cannot change them"),
  });
  expect(policy.describe("delete")).toContain("or if you are calling with a JWT");
});

test("an admin's API token changes mappings only with group-mappings:write", () => {
  const token = (scope) => member({ ...admin, via: "token", scopes: [scope] });
  expect(allowed(token("group-mappings:write"), to("viewer"))).toEqual(["view", "create", "delete"]);
  expect(allowed(token("members:write"), to("viewer"))).toEqual(["view"]);
});

test("a mapping stays while removing it would change someone whom the caller may not change", () => {
  expect(policy.for(member(admin)).explain("delete", { ...to("hr"), holderExceedsCaller: true })).toMatchObject({
    allowed: false,
    rule: "no escalation",
    reason: expect.stringContaining("your own access"),
  });
});
