import { ALL_PERMISSIONS, type Permission } from "./permissions";

const MEMBER: readonly Permission[] = [
  "product:view",
  "post:create",
  "post:edit:own",
  "product:create",
  "product:edit:own",
  "order:create",
  "room:create",
  "document:create",
];

/** The roles that an organization starts with. From then on the database is the truth. */
export const BUILT_IN_ROLES = {
  viewer: { name: "Viewer", permissions: ["product:view"] },
  member: { name: "Member", permissions: MEMBER },
  editor: { name: "Editor", permissions: [...MEMBER, "post:edit:any", "product:edit:category"] },
  supervisor: { name: "Supervisor", permissions: [...MEMBER, "person:view:team"] },
  manager: {
    name: "Manager",
    permissions: [...MEMBER, "person:view:reports", "order:view:any", "order:approve", "product:edit:any"],
  },
  hr: { name: "HR", permissions: [...MEMBER, "person:view:any", "person:edit:job"] },
  finance: {
    name: "Finance",
    permissions: [
      ...MEMBER,
      "person:view:any",
      "person:view:pay",
      "person:edit:pay",
      "order:view:any",
      "account:view:any",
    ],
  },
  admin: { name: "Admin", permissions: ALL_PERMISSIONS },
  owner: { name: "Owner", permissions: ALL_PERMISSIONS },
} as const satisfies Record<string, { name: string; permissions: readonly Permission[] }>;

/** The roles that a policy may ask for by name, so that holding one means more than its permissions. */
export const NAMED_ROLES = ["manager", "hr", "finance", "admin", "owner"] as const;

export type NamedRole = (typeof NAMED_ROLES)[number];
