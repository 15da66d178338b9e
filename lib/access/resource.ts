import { type Policy, type PolicyMaker, type Rule, type Terms, createAuthz } from "@/lib/authz";
import { schema } from "@/lib/db/generated/authz/schema";
import { isUnrestrictedSuperuser, me } from "./facts";
import { type Route, routeLimits } from "./route-limits";
import type { Subject } from "./subject";

export type AnyPolicy = Policy<Subject>;

/** What a policy's rules are given as their row, for conditions that several policies share. */
export type TermsOf<Model extends keyof typeof schema.models> = Terms<Subject, typeof schema, Model>;

export const authz = createAuthz<Subject, "orgId">({
  // Added to every check and every filter, so no policy can forget it.
  tenant: { column: "orgId", is: me.orgId },
  // An extra allow on every action. Denies and the tenant still apply.
  superuser: isUnrestrictedSuperuser,
  // Viewing as someone never shows what the viewer could not see as themselves.
  cappedBy: (subject) => subject.viewer,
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
): (action: string) => Rule<Subject>[] {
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

/** Starts the policy of something that is served at `path` and is not a table, such as a report. */
export function resource<Model extends { orgId: string }>(
  type: string,
  path: string,
  routes: Readonly<Record<string, Route>> = {},
): PolicyMaker<Subject, Model, "orgId"> {
  return authz.model<Model>(type, routeLimitsFor(path, routes));
}
