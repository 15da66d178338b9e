import { collection } from "@/lib/endpoints/collection";
import type { Feature } from "@/lib/endpoints/endpoint";
import { rolePolicy } from "./policy";
import { roleRecords } from "./records";
import { newRole, roleChanges, roleItem } from "./schema";
import { createRole, deleteRole, updateRole } from "./service";

const endpoints = collection("roles", rolePolicy, roleItem, { section: true });

export const roles = {
  list: endpoints.list(roleRecords),
  read: endpoints.read(roleRecords),
  create: endpoints.create(newRole, createRole),
  update: endpoints.update(roleChanges, updateRole),
  delete: endpoints.delete(deleteRole),
};

export const rolesFeature: Feature = {
  api: Object.values(roles),
  pages: { "admin/roles": roles.list, "admin/roles/new": roles.create, "admin/roles/[id]": roles.read },
};
