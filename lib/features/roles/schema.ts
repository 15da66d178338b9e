import { z } from "zod";
import { isPermissionPattern } from "@/lib/access/permissions";
import { keyText, line, setOf } from "@/lib/base/input";
import { LIMITS } from "@/lib/base/limits";
import { itemOf } from "@/lib/resources";

export const roleKey = keyText(40)
  .toLowerCase()
  .regex(/^[a-z][a-z0-9_-]*$/, "Start with a letter, and use only letters, digits, - and _.");

export const roleKeys = (min = 0): z.ZodType<string[]> => setOf(roleKey, LIMITS.rolesPerOrganization, min);

/** The keys in an address, as in `?roles=editor,hr`. */
export function keysIn(list = ""): string[] {
  return list.split(",").flatMap((key) => key.trim().toLowerCase() || []);
}

export const permissionPatterns = setOf(
  keyText(60).refine(isPermissionPattern, {
    error: ({ input }) => `"${String(input).slice(0, 60)}" is not a permission, or a wildcard such as product:*.`,
  }),
  100,
);

const fields = {
  name: line(60),
  permissions: permissionPatterns,
  includes: setOf(roleKey, LIMITS.includesPerRole),
  active: z.boolean(),
};

export const newRole = z
  .strictObject({ key: roleKey, ...fields })
  .partial({ permissions: true, includes: true, active: true });
export const roleChanges = z.strictObject(fields).partial();

export const roleItem = itemOf(
  {
    key: z.string(),
    name: z.string(),
    permissions: z.array(z.string()),
    includes: z.array(z.string()).describe("The keys of the roles that its holders hold too"),
    inherited: z
      .array(z.object({ permission: z.string(), from: z.array(z.string()) }))
      .describe(
        "The permissions that come from those roles, at any depth, each with the keys of the roles that have it",
      ),
    active: z.boolean(),
    builtIn: z.boolean(),
    version: z.number(),
  },
  ["update", "delete"],
);

export type RoleItem = z.infer<typeof roleItem>;
