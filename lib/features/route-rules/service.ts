import { type Route, splitRoute } from "@/lib/access/route-limits";
import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { words } from "@/lib/base/lists";
import { conflict, invalid } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import { type RouteRule, db } from "@/lib/db";
import { authorize } from "@/lib/endpoints/authorize";
import type { Call, Catalog } from "@/lib/endpoints/endpoint";
import { records } from "@/lib/service/records";
import { NEXT_VERSION, changeAccess } from "@/lib/endpoints/write";
import { rolesByKey } from "../roles/service";
import { routeRulePolicy } from "./policy";
import type { NewRouteRule, RouteRuleItem } from "./schema";

export const routeRuleRecords = records({
  policy: routeRulePolicy,
  load: (query) => db().routeRule.findMany({ ...query }),
  count: (query) => db().routeRule.count(query),
  label: (rule) => routeOf(rule),
  show: (rule) => ({ ...definitionOf(rule), version: rule.version }),
});

function routeOf({ method, path }: Pick<RouteRule, "method" | "path">): string {
  return `${method} ${path}`;
}

function definitionOf({ method, path, roles }: RouteRule): NewRouteRule {
  return { method, path, roles: words(roles) };
}

/** A rule on a route that does not exist would look like protection and be none. */
export function rulableRoutes({ api }: Catalog): Route[] {
  return api.map(({ route }) => route);
}

async function columnsOf(
  caller: Caller,
  rule: NewRouteRule,
  { catalog, id, params }: Call,
): Promise<Omit<RouteRule, "id" | "version">> {
  const { method, path, roles } = rule;
  const methods = rulableRoutes(catalog)
    .map(splitRoute)
    .filter((route) => route.path === path)
    .map((route): string => route.method);
  if (methods.length === 0)
    throw invalid("path", "There is no such route. Write it as the app does, such as products/[id].");
  if (!methods.includes(method))
    throw invalid("method", `This route takes ${methods.join(", ")}. A rule on GET covers HEAD.`);
  await rolesByKey(caller.orgId, "roles", roles, params);
  if (await db().routeRule.count({ where: { orgId: caller.orgId, method, path, id: { not: id } } })) {
    throw conflict(`There is already a rule on ${routeOf(rule)}.`);
  }
  return { orgId: caller.orgId, method, path, roles: roles.join(" "), search: searchText(routeOf(rule), ...roles) };
}

export function createRouteRule(caller: Caller, call: Call<NewRouteRule>): Promise<RouteRuleItem> {
  return changeAccess(caller, async (caller) => {
    const { input } = call;
    authorize(caller, routeRulePolicy, "create", { orgId: caller.orgId });
    const { id } = await db().routeRule.create({ data: await columnsOf(caller, input, call) });
    await recordAccessChange(caller, { action: "route-rule.create", target: id, label: routeOf(input), after: input });
    return routeRuleRecords.written(caller, id);
  });
}

export function updateRouteRule(caller: Caller, call: Call<Partial<NewRouteRule>>): Promise<RouteRuleItem> {
  return changeAccess(caller, async (caller) => {
    const { id, input } = call;
    const before = definitionOf(await routeRuleRecords.require(caller, "update", call));
    const after = { ...before, ...input };
    await db().routeRule.update({
      where: { id },
      data: { ...(await columnsOf(caller, after, call)), ...NEXT_VERSION },
    });
    await recordAccessChange(caller, { action: "route-rule.update", target: id, label: routeOf(after), before, after });
    return routeRuleRecords.written(caller, id);
  });
}

export function deleteRouteRule(caller: Caller, { id, version }: Call): Promise<void> {
  return changeAccess(caller, async (caller) => {
    const before = definitionOf(await routeRuleRecords.require(caller, "delete", { id, version }));
    await db().routeRule.delete({ where: { id } });
    await recordAccessChange(caller, { action: "route-rule.delete", target: id, label: routeOf(before), before });
  });
}
