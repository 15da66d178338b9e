"use server";

import { routeRuleForm, routeRules } from "@/lib/features/route-rules";
import { action } from "@/lib/guards";

export const createRouteRule = action(routeRuleForm, ({ method, path }) => ({
  notice: `Added a rule on ${method} ${path}.`,
}));
export const updateRouteRule = action(routeRules.update, () => ({ notice: "Saved." }));
export const deleteRouteRule = action(routeRules.delete, () => ({ goTo: "admin/route-rules" }));
