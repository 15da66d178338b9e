import { expect, test } from "vitest";
import { NOW, decider, explainer, holding, isRuledBy, lacking, member, superuser } from "@/test/callers";
import { roleNamePolicy } from "../roles/policy";
import { accessRequestPolicy } from "./policy";

const usual = { requesterId: "bob", status: "pending", until: null, exceedsCaller: false, roleIsOff: false };
const decide = decider(accessRequestPolicy, usual);
const mine = { requesterId: "ann" };
const approver = holding("member:manage");
const running = (ms) => ({ status: "approved", until: new Date(NOW.getTime() + ms) });

test("a request is seen by whoever made it, and by member managers", () => {
  expect(decide(member(), "view", mine)).toBe("+requester");
  expect(decide(approver, "view")).toBe("+member manager");
  expect(decide(lacking("member:manage"), "view")).toBe("-");
});

test("a member asks for themselves, and nobody stores a request that is already approved", () => {
  expect(decide(member(), "create", mine)).toBe("+requester");
  expect(decide(superuser, "create", mine)).toBe("-members only");
  const root = { ...superuser, member: true };
  expect(decide(root, "create")).toBe("-needs approval");
  expect(decide(root, "create", { ...mine, ...running(1) })).toBe("-needs approval");
});

test.each(["approve", "reject"])("to %s takes someone else who could give the role for good", (action) => {
  const forNow = member({ permissions: ["member:manage"], permanent: { roles: new Set(), permissions: new Set() } });
  expect(decide(approver, action)).toBe("+member manager");
  expect(decide(lacking("member:manage"), action)).toBe("-");
  expect(decide(superuser, action, mine)).toBe("-own request");
  expect(decide(forNow, action)).toBe("-temporary access");
  expect(decide(approver, action, { exceedsCaller: true })).toBe("-no escalation");
  expect(explainer(accessRequestPolicy, usual)(approver, action, running(1))).toMatchObject({
    allowed: false,
    conflict: true,
  });
  expect(isRuledBy(accessRequestPolicy, action, `POST access-requests/[id]/${action}`)).toBe(true);
});

test("a request for a role that is switched off can be rejected, and not approved", () => {
  expect(decide(approver, "approve", { roleIsOff: true })).toBe("-switched off");
  expect(decide(approver, "reject", { roleIsOff: true })).toBe("+member manager");
});

test("it can be ended while it is pending or running", () => {
  expect(decide(member(), "delete", { ...mine, exceedsCaller: true })).toBe("+requester");
  expect(decide(approver, "delete", running(1))).toBe("+member manager");
  expect(decide(approver, "delete", { ...running(1), exceedsCaller: true })).toBe("-no escalation");
  expect(decide(lacking("member:manage"), "delete")).toBe("-");
  const forNow = member({ permissions: ["member:manage"], permanent: { roles: new Set(), permissions: new Set() } });
  expect([decide(forNow, "delete"), decide(forNow, "delete", mine)]).toEqual(["-temporary access", "+requester"]);
  for (const over of [running(0), { ...running(1), status: "ended" }, { status: "rejected" }]) {
    expect(decide(approver, "delete", over)).toBe("-already over");
  }
});

test("members see a role's name, and not what it allows", () => {
  const role = { orgId: "acme" };
  expect([...roleNamePolicy.for(member()).fields("view", role)].sort()).toEqual(["active", "key", "name"]);
  expect(roleNamePolicy.for(member()).explain("view", role, "permissions").allowed).toBe(false);
  expect(roleNamePolicy.for(member({ member: false })).can("view", role)).toBe(false);
});
