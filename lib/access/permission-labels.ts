import { groupBy } from "@/lib/base/lists";
import { ALL_PERMISSIONS, PERMISSIONS, type Permission, isPermissionPattern } from "./permissions";

/** A resource that isn't listed here is headed by its own name. */
const RESOURCE_TITLES = new Map([
  ["post", "Posts"],
  ["product", "Products"],
  ["order", "Orders"],
  ["person", "People"],
  ["account", "Accounts"],
  ["room", "Rooms"],
  ["document", "Documents"],
  ["report", "Reports"],
  ["member", "Members"],
  ["role", "Roles"],
  ["token", "API tokens"],
  ["audit", "Audit log"],
  ["access", "Access explorer"],
]);

export interface PermissionGroup {
  readonly resource: string;
  readonly title: string;
  readonly permissions: readonly Permission[];
}

export const PERMISSION_GROUPS: readonly PermissionGroup[] = [...groupBy(ALL_PERMISSIONS, resourceOf)].map(
  ([resource, permissions]) => ({ resource, title: resourceTitle(resource), permissions }),
);

/** The first segment of a permission or a wildcard. */
export function resourceOf(pattern: string): string {
  return pattern.split(":")[0] ?? "";
}

export function resourceTitle(resource: string): string {
  return RESOURCE_TITLES.get(resource) ?? resource.charAt(0).toUpperCase() + resource.slice(1);
}

/** What a permission or a wildcard allows. A stored name that the code no longer has is returned as it is. */
export function permissionLabel(pattern: string): string {
  if (Object.hasOwn(PERMISSIONS, pattern)) return PERMISSIONS[pattern as Permission];
  if (!isPermissionPattern(pattern)) return pattern;
  if (pattern === "*") return "Every permission";
  const verbs = pattern.split(":").slice(1, -1);
  return `${resourceTitle(resourceOf(pattern))}: ${["every", ...verbs, "permission"].join(" ")}`;
}
