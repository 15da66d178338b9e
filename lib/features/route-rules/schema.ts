import { z } from "zod";
import { keyText, line } from "@/lib/base/input";
import { itemOf } from "@/lib/resources";
import { roleKeys } from "../roles/schema";

export const newRouteRule = z.strictObject({
  method: keyText(10).toUpperCase(),
  path: keyText(200),
  roles: roleKeys(1),
});
export const routeRuleChanges = newRouteRule.partial();

export const chosenRouteRule = z
  .strictObject({ route: line(200), roles: roleKeys(1) })
  .transform(({ route, roles }) => {
    const [method = "", path = ""] = route.split(" ");
    return { method, path, roles };
  });

export const routeRuleItem = itemOf(
  { method: z.string(), path: z.string(), roles: z.array(z.string()), version: z.number() },
  ["update", "delete"],
);

export type NewRouteRule = z.infer<typeof newRouteRule>;
