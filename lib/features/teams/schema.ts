import { z } from "zod";
import { id, line, setOf } from "@/lib/base/input";
import { LIMITS } from "@/lib/base/limits";
import { itemOf } from "@/lib/resources";
import { roleKeys } from "../roles/schema";

const fields = z.strictObject({
  name: line(100),
  parentId: id.nullable(),
  memberIds: setOf(id, LIMITS.membersPerTeam),
  roles: roleKeys(),
});

export const newTeam = fields.partial({ parentId: true, memberIds: true, roles: true });
export const teamChanges = fields.partial();

const texts = z.array(z.string());

export const teamItem = itemOf(
  {
    name: z.string(),
    parentId: z.string().nullable(),
    memberIds: texts.describe("Those who are in it directly"),
    roles: texts,
    inheritedRoles: texts.describe("The roles of the teams above it"),
    version: z.number(),
  },
  ["update", "delete"],
);

export type TeamChanges = z.infer<typeof teamChanges>;
export type TeamItem = z.infer<typeof teamItem>;
