import { type Policy, type Rule, type Terms, createAuthz } from "@/lib/authz";
import { schema } from "@/lib/db/generated/authz/schema";
import type { Caller } from "./caller";
import { isUnrestrictedSuperuser, me } from "./facts";
import { type Route, routeLimits } from "./route-limits";

export type AnyPolicy = Policy<Caller>;

/** What a policy's rules are given as their row, for conditions that several policies share. */
export type TermsOf<Model extends keyof typeof schema.models> = Terms<Caller, typeof schema, Model>;

export const authz = createAuthz<Caller, "orgId">({
  // Added to every check and every filter, so no policy can forget it.
  tenant: { column: "orgId", is: me.orgId },
  // An extra allow on every action. Denies and the tenant still apply.
  superuser: isUnrestrictedSuperuser,
  // Viewing as someone never shows what the viewer could not see as themselves.
  cappedBy: (caller) => caller.viewer,
});

/** Writes the policy of one of the app's Prisma models. */
export const { policy } = authz.withSchema(schema);

/**
 * For a policy's `extraRules` option. Every action but `view` is a write, and takes on the limits of
 * the route that performs it. Name in `routes` any that is not the usual one.
 */
export function routeLimitsFor(
  path: string,
  routes: Readonly<Record<string, Route>> = {},
): (action: string) => Rule<Caller>[] {
  const usual: Record<string, Route> = {
    create: `POST ${path}`,
    update: `PATCH ${path}/[id]`,
    delete: `DELETE ${path}/[id]`,
  };
  return (action) =>
    action === "view"
      ? []
      : routeLimits(routes[action] ?? usual[action] ?? `POST ${path}/[id]/${action}`, action, true);
}
