import { z } from "zod";
import { pastedLine } from "@/lib/base/input";
import { itemOf } from "@/lib/resources";
import { roleKey } from "../roles/schema";

export const newGroupMapping = z.strictObject({
  group: pastedLine(256).describe("The group's name or id, exactly as the directory sends it"),
  role: roleKey,
});

export const groupMappingItem = itemOf(
  {
    group: z.string(),
    role: z.string().describe("The role's key"),
    holders: z.number().describe("How many members hold the role through this mapping"),
  },
  ["delete"],
);
