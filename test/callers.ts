import assert from "node:assert/strict";
import { NOBODY } from "@/lib/access/caller";
import { ALL_PERMISSIONS } from "@/lib/access/permissions";
import { accessTable } from "@/lib/authz/testing";

export const NOW = new Date("2030-06-01T12:00:00Z");

/** A member of acme who is signed in with a browser and holds only what is given. */
export function member({ roles = [], permissions = [], scopes = null, routeRules = {}, ...rest } = {}) {
  return {
    ...NOBODY,
    orgId: "acme",
    plan: "unlimited",
    now: NOW,
    id: "ann",
    via: "session",
    member: true,
    roles: new Set(roles),
    permissions: new Set(permissions),
    scopes: scopes && new Set(scopes),
    routeRules: new Map(Object.entries(routeRules)),
    ...rest,
  };
}

/** Expects an access table of records that belong to acme, in which each of the policy's rules decides something. */
export function expectTable(policy, { callers, records, actions }, expected) {
  const inAcme = Object.entries(records).map(([name, record]) => [name, { orgId: "acme", ...record }]);
  const table = accessTable(policy, { callers, records: Object.fromEntries(inAcme), actions });
  table.assertEquals(expected);
  assert.deepEqual(table.unusedRules(), []);
}

/** `explain(caller, action, row, field)`, for a row of acme that is as usual but for what is given. */
export function explainer(policy, usual = {}) {
  return (caller, action, row = {}, field = undefined) =>
    policy.for(caller).explain(action, { orgId: "acme", ...usual, ...row }, field);
}

/** The same question, answered "+rule" or "-rule" for the rule that decides, and "-" if none allows it. */
export function decider(policy, usual = {}) {
  return (...question) => {
    const { allowed, rules } = explainer(policy, usual)(...question);
    return `${allowed ? "+" : "-"}${rules.find((rule) => rule.deciding)?.name ?? ""}`;
  };
}

export const holding = (...permissions) => member({ permissions });

export const stranger = { ...NOBODY, orgId: "acme" };

export const superuser = member({ member: false, superuser: true, permissions: ALL_PERMISSIONS });

/** Everything but these permissions, to show that nothing else stands in for them. */
export const lacking = (...permissions) =>
  member({ permissions: ALL_PERMISSIONS.filter((one) => !permissions.includes(one)) });

/** Whether a route rule on `route` stops an action that the superuser's permissions would allow. */
export function isRuledBy(policy, action, route) {
  const ruled = member({ permissions: ALL_PERMISSIONS, routeRules: { [route]: ["nobody"] } });
  return policy.for(ruled).explain(action).rule === "route rule";
}
