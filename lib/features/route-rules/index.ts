import type { Caller } from "@/lib/access";
import { type Route, splitRoute } from "@/lib/access/route-limits";
import { CONFIRM_RULE } from "@/lib/base/conflicts";
import { words } from "@/lib/base/lists";
import { Problem, conflict, invalid } from "@/lib/base/problem";
import type { RouteRule } from "@/lib/db/prisma";
import { type Context, type Feature, resource } from "@/lib/resources";
import { rolesByKey } from "../roles/by-key";
import { loadRoleLabels } from "../roles/labels";
import { routeRulePolicy } from "./policy";
import { routeSummary, rulableRoutes } from "./related";
import { type NewRouteRule, chosenRouteRule, newRouteRule, routeRuleChanges, routeRuleItem } from "./schema";

function routeOf({ method, path }: Pick<RouteRule, "method" | "path">): string {
  return `${method} ${path}`;
}

function definitionOf({ method, path, roles }: RouteRule): NewRouteRule {
  return { method, path, roles: words(roles) };
}

const rule = resource(routeRulePolicy, {
  path: "route-rules",
  section: true,
  item: routeRuleItem,
  show: definitionOf,
  label: routeOf,
  search: (row) => [routeOf(row), ...words(row.roles)],
  decidesAccess: { actions: "gives", fields: definitionOf, label: routeOf, affects: "record" },
});

export const routeRules = {
  list: rule.list({
    searchComputed: async ({ caller, catalog }) => {
      const labelOf = await loadRoleLabels(caller);
      return {
        textsOf: (items) => items.map((item) => [routeSummary(catalog, routeOf(item)), ...item.roles.map(labelOf)]),
      };
    },
  }),
  read: rule.read(),
  create: rule.create(newRouteRule, async (context) => {
    const data = await checked(context, context.input);
    return withWarning(context, await context.db.routeRule.create({ data }));
  }),
  update: rule.update(routeRuleChanges, async (context) => {
    const { db, id, input, record } = context;
    const data = await checked(context, { ...definitionOf(record), ...input });
    return withWarning(context, await db.routeRule.update({ where: { id }, data }));
  }),
  delete: rule.delete(({ db, id }) => db.routeRule.delete({ where: { id } })),
};

/** A rule's columns, if it names a real route and real roles, and its route has no other rule. */
async function checked(
  { db, caller, catalog, id, params }: Context,
  { method, path, roles }: NewRouteRule,
): Promise<Pick<RouteRule, "orgId" | "method" | "path" | "roles">> {
  const routes = rulableRoutes(catalog).map(splitRoute);
  const methods = routes.filter((route) => route.path === path).map((route): string => route.method);
  if (methods.length === 0)
    throw invalid("path", "There is no such route. Write it as the app does, such as products/[id].");
  if (!methods.includes(method))
    throw invalid("method", `This route takes ${methods.join(", ")}. A rule on GET covers HEAD.`);
  await rolesByKey(caller, "roles", roles, params);
  if (await db.routeRule.count({ where: { method, path, id: { not: id } } })) {
    throw conflict(`There is already a rule on ${method} ${path}.`);
  }
  return { orgId: caller.orgId, method, path, roles: roles.join(" ") };
}

/**
 * Warns an author whom their own rule shuts out of its route. A form asks for the warning first, with the param `warn`,
 * and the rule is then undone until they confirm. A program gets it with the reply.
 */
function withWarning({ caller, catalog, params }: Context, saved: RouteRule): RouteRule & { shownOnce?: object } {
  const route = routeOf(saved);
  const ruled = catalog.api.find((endpoint) => endpoint.route === route);
  const under = (routeRules: Caller["routeRules"]): boolean =>
    ruled?.limits.for({ ...caller, scopes: null, routeRules }).canSome("use") ?? true;
  if (!under(caller.routeRules) || under(new Map([[route, words(saved.roles)]]))) return saved;

  const isWayBack = splitRoute(route as Route).collection === "route-rules" || route === "GET roles";
  const warning = `This rule shuts you out of ${route}, because you hold none of its roles.${isWayBack ? " You may then need an owner to change it." : ""}`;
  if (params.warn && !params.confirmed) throw new Problem(409, warning, { rule: CONFIRM_RULE });
  return { ...saved, shownOnce: { warning } };
}

export const routeRuleRecords = rule.records;

/** The page offers method and path as one choice. */
export const routeRuleForm = { ...routeRules.create, input: chosenRouteRule };

export const routeRulesFeature: Feature = {
  api: Object.values(routeRules),
  pages: { "admin/route-rules": routeRules.list, "admin/route-rules/[id]": routeRules.read },
};
