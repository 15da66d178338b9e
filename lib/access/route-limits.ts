import { type Rule, deny, fact } from "@/lib/authz";
import { firstFew } from "@/lib/base/lists";
import type { Caller } from "./caller";
import { isUnrestrictedSuperuser } from "./facts";

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** A method and a path as it is written below the organization: `DELETE products/[id]`. */
export type Route = `${Method} ${string}`;

export function splitRoute(route: Route): { method: Method; path: string; collection: string } {
  const [method, path] = route.split(" ") as [Method, string];
  const [collection] = path.split("/") as [string];
  return { method, path, collection };
}

export const TOKEN_SCOPE_RULE = "token scope";

/** The token scope that a route needs, such as `products:write`. Any token may ask who it is. */
export function scopeOf(route: Route, writes: boolean): string | null {
  const { collection } = splitRoute(route);
  if (writes) return `${collection}:write`;
  return collection === "me" ? null : `${collection}:read`;
}

/** No route rule keeps an owner out of these, so a bad rule can always be taken back. */
const ADMINISTRATION = new Set(
  "me admin roles members teams invitations route-rules group-mappings settings tokens audit access access-requests plan".split(
    " ",
  ),
);

/**
 * What narrows a route whatever the policy allows. The guard applies these to each request. Each
 * policy applies them to its writes too, so that a button is hidden whenever the guard would refuse it.
 */
export function routeLimits<Action extends string>(
  route: Route,
  action: Action,
  writes: boolean,
): Rule<Caller, Action, never>[] {
  const scope = scopeOf(route, writes);
  const administration = ADMINISTRATION.has(splitRoute(route).collection);

  const lacksRole = fact(`a route rule limits ${route} to roles that you don't hold`, (caller: Caller) => {
    const roles = caller.routeRules.get(route);
    if (roles === undefined || isUnrestrictedSuperuser.test(caller)) return false;
    if (administration && caller.roles.has("owner")) return false;
    return !roles.some((key) => caller.roles.has(key));
  });
  const routeRule = deny(action, "route rule", lacksRole).because(
    ({ routeRules }) => `A route rule limits ${route} to these roles: ${firstFew(routeRules.get(route) ?? [])}.`,
  );

  const outOfScope = fact(
    `you are using a token without the ${scope} scope`,
    ({ scopes }: Caller) => scopes !== null && scope !== null && !scopes.has(scope),
  );
  const tokenScope = deny(action, TOKEN_SCOPE_RULE, outOfScope).because(`This token lacks the scope ${scope}.`);

  const viewing = fact("you are viewing as someone else", (caller: Caller) => caller.readOnly);
  const readOnly = deny(action, "read-only view", viewing).because(
    "Nothing can be changed while you view as someone else.",
  );

  return writes ? [routeRule, tokenScope, readOnly] : [routeRule, tokenScope];
}
