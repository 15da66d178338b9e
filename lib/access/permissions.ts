/** Every permission there is, and what it lets its holder do. */
export const PERMISSIONS = {
  "post:create": "Write posts",
  "post:edit:own": "Edit and delete one's own posts",
  "post:edit:any": "Edit and delete any post, and read drafts",
  "product:view": "Browse the catalogue",
  "product:create": "Add products",
  "product:edit:own": "Edit products that one added",
  "product:edit:category": "Edit products in one's categories",
  "product:edit:any": "Edit any product, and manage categories",
  "product:delete": "Delete products",
  "order:create": "Place orders",
  "order:view:any": "See every order",
  "order:approve": "Approve other people's orders",
  "person:view:team": "See people who have the same manager",
  "person:view:reports": "See one's direct reports",
  "person:view:chain": "See everyone below one, at any depth",
  "person:view:any": "See everyone's staff record",
  "person:view:pay": "See salaries",
  "person:edit:job": "Edit other people's job details",
  "person:edit:pay": "Set other people's salaries",
  "account:view:any": "See every account and its statements",
  "room:create": "Open rooms",
  "document:create": "Make folders and documents",
  "document:manage:any": "Read, edit, share and delete every folder and document",
  "report:contracts": "Open the contracts report",
  "member:manage": "Invite members, and manage their access and teams",
  "member:view-as": "Browse as another member, read-only",
  "role:manage": "Create and edit roles",
  "settings:manage": "Change settings and branding",
  "token:manage": "See and revoke everyone's API tokens",
  "audit:view": "Read the audit log",
  "access:inspect": "Ask what any member may do",
} as const;

export type Permission = keyof typeof PERMISSIONS;

export const ALL_PERMISSIONS = Object.keys(PERMISSIONS) as readonly Permission[];

/** Each permission by its own name, and under each wildcard that covers it: `post:edit:*`, `post:*` and `*`. */
const COVERED = new Map<string, Permission[]>();
for (const permission of ALL_PERMISSIONS) {
  const segments = permission.split(":");
  const wildcards = segments.map((_, length) => [...segments.slice(0, length), "*"].join(":"));
  for (const pattern of [permission, ...wildcards]) COVERED.set(pattern, [...(COVERED.get(pattern) ?? []), permission]);
}

/** Every permission and every wildcard. */
export const PERMISSION_PATTERNS: readonly string[] = [...COVERED.keys()];

export function isPermissionPattern(text: string): boolean {
  return COVERED.has(text);
}

/** The permissions that these names and wildcards cover. A wildcard stands for whole segments. */
export function expand(patterns: Iterable<string>): Set<Permission> {
  const permissions = new Set<Permission>();
  for (const pattern of patterns) {
    for (const permission of COVERED.get(pattern) ?? []) permissions.add(permission);
  }
  return permissions;
}

/** What a person ends up with: a deny beats every grant. */
export function effectivePermissions(granted: Iterable<string>, denied: Iterable<string>): Set<Permission> {
  const permissions = expand(granted);
  for (const permission of expand(denied)) permissions.delete(permission);
  return permissions;
}

/** A list with one permission added or taken away. A wildcard is spelled out only if it covered the one taken. */
export function withPermission(patterns: readonly string[], permission: Permission, held: boolean): string[] {
  if (held) return [...patterns, permission];
  const kept = patterns.flatMap((pattern) => {
    const covered = expand([pattern]);
    return covered.delete(permission) ? [...covered] : [pattern];
  });
  return [...new Set(kept)];
}
