import { type Route, splitRoute } from "@/lib/access/route-limits";
import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { words } from "@/lib/base/lists";
import { conflict, invalid } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import type { RouteRule } from "@/lib/db";
import type { Call, Catalog } from "@/lib/endpoints/endpoint";
import { NEXT_VERSION, changeAccess } from "@/lib/endpoints/write";
import { records } from "../records";
import { rolesByKey } from "../roles/service";
import { scoped } from "../scoped";
import { routeRulePolicy } from "./policy";
import type { NewRouteRule, RouteRuleItem } from "./schema";

export const routeRuleRecords = records(routeRulePolicy, {
  label: (rule) => routeOf(rule),
  show: (rule) => ({ ...definitionOf(rule), version: rule.version }),
});

function routeOf({ method, path }: Pick<RouteRule, "method" | "path">): string {
  return `${method} ${path}`;
}

function definitionOf({ method, path, roles }: RouteRule): NewRouteRule {
  return { method, path, roles: words(roles) };
}

/**
 * The routes that a rule may name. A rule on an unknown route would look like protection and give none. Step-up is left
 * out because it is a sign-in, which no rule may block.
 */
export function rulableRoutes({ api }: Catalog): Route[] {
  return api.map(({ route }) => route).filter((route) => splitRoute(route).path !== "step-up");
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
  await rolesByKey(caller, "roles", roles, params);
  if (await scoped(caller).routeRule.count({ where: { method, path, id: { not: id } } })) {
    throw conflict(`There is already a rule on ${routeOf(rule)}.`);
  }
  return { orgId: caller.orgId, method, path, roles: roles.join(" "), search: searchText(routeOf(rule), ...roles) };
}

export function createRouteRule(caller: Caller, call: Call<NewRouteRule>): Promise<RouteRuleItem> {
  return changeAccess(caller, async (caller) => {
    const { input } = call;
    const rule = await scoped(caller).routeRule.create({ data: await columnsOf(caller, input, call) });
    await recordAccessChange(caller, {
      action: "route-rule.create",
      target: rule.id,
      label: routeOf(input),
      after: input,
    });
    return routeRuleRecords.written(caller, rule);
  });
}

export function updateRouteRule(caller: Caller, call: Call<Partial<NewRouteRule>>): Promise<RouteRuleItem> {
  return changeAccess(caller, async (caller) => {
    const { id, input } = call;
    const before = definitionOf(await routeRuleRecords.require(caller, "update", call));
    const after = { ...before, ...input };
    const rule = await scoped(caller).routeRule.update({
      where: { id },
      data: { ...(await columnsOf(caller, after, call)), ...NEXT_VERSION },
    });
    await recordAccessChange(caller, { action: "route-rule.update", target: id, label: routeOf(after), before, after });
    return routeRuleRecords.written(caller, rule);
  });
}

export function deleteRouteRule(caller: Caller, { id, version }: Call): Promise<void> {
  return changeAccess(caller, async (caller) => {
    const before = definitionOf(await routeRuleRecords.require(caller, "delete", { id, version }));
    await scoped(caller).routeRule.delete({ where: { id } });
    await recordAccessChange(caller, { action: "route-rule.delete", target: id, label: routeOf(before), before });
  });
}
