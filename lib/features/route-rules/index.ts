import { collection } from "@/lib/endpoints/collection";
import type { Feature } from "@/lib/endpoints/endpoint";
import { routeRulePolicy } from "./policy";
import { chosenRouteRule, newRouteRule, routeRuleChanges, routeRuleItem } from "./schema";
import { createRouteRule, deleteRouteRule, routeRuleRecords, updateRouteRule } from "./service";

const endpoints = collection("route-rules", routeRulePolicy, routeRuleItem, { section: true });

export const routeRules = {
  list: endpoints.list(routeRuleRecords),
  read: endpoints.read(routeRuleRecords),
  create: endpoints.create(newRouteRule, createRouteRule),
  update: endpoints.update(routeRuleChanges, updateRouteRule),
  delete: endpoints.delete(deleteRouteRule),
};

/** The page offers method and path as one choice. */
export const routeRuleForm = { ...routeRules.create, input: chosenRouteRule };

export const routeRulesFeature: Feature = {
  api: Object.values(routeRules),
  pages: { "admin/route-rules": routeRules.list, "admin/route-rules/[id]": routeRules.read },
};
