import { splitRoute } from "@/lib/access/route-limits";
import { words } from "@/lib/base/lists";
import { conflict, invalid } from "@/lib/base/problem";
import type { RouteRule } from "@/lib/db/prisma";
import { type Context, type Feature, resource } from "@/lib/resources";
import { rolesByKey } from "../roles/by-key";
import { routeRulePolicy } from "./policy";
import { rulableRoutes } from "./related";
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
  list: rule.list(),
  read: rule.read(),
  create: rule.create(newRouteRule, async (context) =>
    context.db.routeRule.create({ data: await checked(context, context.input) }),
  ),
  update: rule.update(routeRuleChanges, async (context) => {
    const { db, id, input, record } = context;
    return db.routeRule.update({ where: { id }, data: await checked(context, { ...definitionOf(record), ...input }) });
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

export const routeRuleRecords = rule.records;

/** The page offers method and path as one choice. */
export const routeRuleForm = { ...routeRules.create, input: chosenRouteRule };

export const routeRulesFeature: Feature = {
  api: Object.values(routeRules),
  pages: { "admin/route-rules": routeRules.list, "admin/route-rules/[id]": routeRules.read },
};
