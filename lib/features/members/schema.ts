import { z } from "zod";
import { id, pastedLine, setOf } from "@/lib/base/input";
import { LIMITS } from "@/lib/base/limits";
import { itemOf } from "@/lib/resources";
import { permissionPatterns, roleKeys } from "../roles/schema";

const claim = z.strictObject({
  type: pastedLine(60).regex(/^[^=]*$/, 'A claim\'s type cannot hold "=".'),
  value: pastedLine(100),
});

export const memberChanges = z
  .strictObject({
    roles: roleKeys(),
    grants: permissionPatterns,
    denies: permissionPatterns,
    claims: z.array(claim).max(LIMITS.claimsPerMember, `Give at most ${LIMITS.claimsPerMember}.`),
    categoryIds: setOf(id, LIMITS.categoriesPerMember),
    accountIds: setOf(id, LIMITS.accountsPerMember),
    active: z.boolean(),
  })
  .partial();

export const MEMBER_STATUSES = ["active", "suspended", "inactive"] as const;

const texts = z.array(z.string());

export const memberItem = itemOf(
  {
    name: z.string(),
    email: z.string().nullable(),
    active: z.boolean(),
    status: z.enum(MEMBER_STATUSES).describe("Inactive is a member from the directory who holds no role at the moment"),
    roles: texts.describe("The roles that were assigned here"),
    mappedRoles: texts.describe("The roles that came from directory groups"),
    temporaryRoles: texts.describe("The roles from approved access requests that have not ended"),
    teamIds: texts.describe("The teams that the member is in directly"),
    teamRoles: texts.describe("The roles of those teams, and of the teams above them"),
    effectiveRoles: texts.describe("Every role that the member holds: also through teams, and included in other roles"),
    grants: texts,
    denies: texts,
    claims: z.array(z.object({ type: z.string(), value: z.string() })),
    categoryIds: texts,
    accountIds: texts,
    permissions: texts.describe("What the member ends up with, while their status is active"),
    sources: z.array(z.object({ permission: z.string(), from: texts, deniedBy: texts })),
    version: z.number(),
  },
  ["update", "delete", "view-as"],
);

export type MemberChanges = z.infer<typeof memberChanges>;
export type MemberItem = z.infer<typeof memberItem>;
