import { type Condition, type Fact, deny, fact } from "@/lib/authz";
import type { RuleBuilder } from "@/lib/authz/rule";
import type { Caller } from "./caller";
import type { Permission } from "./permissions";

/** The same person as they will be once their temporary roles have ended. */
export function withoutTemporaryRoles<Who extends Caller>(caller: Who): Who {
  return caller.permanent === null ? caller : { ...caller, ...caller.permanent, permanent: null };
}

export function onlyTemporarily(permission: Permission): Fact<Caller> {
  return fact(
    `you have ${permission} only through a temporary role`,
    ({ permissions, permanent }) =>
      permanent !== null && permissions.has(permission) && !permanent.permissions.has(permission),
  );
}

/** For an action whose effect on access would outlast the role. */
export function notByTemporaryRole<const Action extends string>(
  actions: Action | readonly Action[],
  reliesOnIt: Condition<Caller>,
): RuleBuilder<Caller, Action, never, "deny"> {
  return deny(actions, "temporary access", reliesOnIt).because(
    "This would change who has access, and a temporary role can't be used for that.",
  );
}

export const adminOnlyTemporarily: Fact<Caller> = fact(
  "you are an admin only through a temporary role",
  ({ roles, permanent, superuser }) =>
    !superuser && permanent !== null && isAdminIn(roles) && !isAdminIn(permanent.roles),
);

function isAdminIn(roles: ReadonlySet<string>): boolean {
  return roles.has("admin") || roles.has("owner");
}
