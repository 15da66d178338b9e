import { z } from "zod";
import { any, has, idOf } from "@/lib/access";
import { type Context, type Feature, endpoint, members, requires } from "@/lib/resources";
import { temporaryRolesOf } from "../access-requests/summary";

const texts = z.array(z.string());

const meItem = z.object({
  id: z.string(),
  name: z.string(),
  superuser: z.boolean(),
  roles: texts,
  temporaryRoles: z
    .array(z.object({ role: z.string(), roleName: z.string(), until: z.string() }))
    .describe("Those that end"),
  permissions: texts.describe("After grants and denies. A token's scopes narrow them further."),
  claims: z.array(z.object({ type: z.string(), value: z.string() })),
  categoryIds: texts,
  scopes: texts.nullable(),
  groupsUnknown: z.boolean().describe("The caller's directory groups could not be read, so none of them counts"),
});

async function describeCaller({ caller }: Context): Promise<z.infer<typeof meItem>> {
  return {
    id: idOf(caller),
    name: (caller.viewer ? caller.viewing : caller.account)?.name ?? "",
    superuser: caller.superuser,
    roles: [...caller.roles].sort(),
    temporaryRoles: await temporaryRolesOf(caller),
    permissions: [...caller.permissions].sort(),
    claims: [...caller.claims],
    categoryIds: [...caller.categoryIds].sort(),
    scopes: caller.scopes && [...caller.scopes],
    groupsUnknown: caller.groupsUnknown,
  };
}

const administrator = any(
  has("member:manage"),
  has("member:view-as"),
  has("role:manage"),
  has("settings:manage"),
  has("token:manage"),
  has("audit:view"),
  has("access:inspect"),
);

export const me = {
  read: endpoint("GET me", {
    summary: "Who the caller is, and what they hold",
    entry: members,
    output: meItem,
    run: describeCaller,
  }),
  administration: endpoint("GET admin", { entry: requires("administration", administrator) }),
};

export const meFeature: Feature = { api: [me.read], pages: { "": me.read, admin: me.administration } };
