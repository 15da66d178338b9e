import { collection } from "@/lib/endpoints/collection";
import type { Feature } from "@/lib/endpoints/endpoint";
import { groupMappingPolicy } from "./policy";
import { groupMappingItem, newGroupMapping } from "./schema";
import { createGroupMapping, deleteGroupMapping, groupMappingRecords } from "./service";

const endpoints = collection("group-mappings", groupMappingPolicy, groupMappingItem, { section: true });

export const groupMappings = {
  list: endpoints.list(groupMappingRecords),
  read: endpoints.read(groupMappingRecords),
  create: endpoints.create(newGroupMapping, createGroupMapping),
  delete: endpoints.delete(deleteGroupMapping),
};

export const groupMappingsFeature: Feature = {
  api: Object.values(groupMappings),
  pages: { "admin/group-mappings": groupMappings.list },
};
