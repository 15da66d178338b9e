import { Problem } from "@/lib/base/problem";
import { prisma } from "@/lib/db/prisma";
import { documentId, folderId } from "@/lib/demo/documents";
import { PERSONAS, orgId, userId } from "@/lib/demo/personas";
import { productId } from "@/lib/demo/trade";
import { roomId } from "@/lib/demo/writing";
import { invitationLinks } from "@/lib/features/invitations";
import { api, call } from "../calls";
import { ACCOMPLICE, CLERK, OUTSIDER } from "./steps";

/** Steps name their targets, since what a name stands for changes as things are deleted and made again. */
async function idOf(route, name) {
  const find = async (table, where) =>
    (await prisma()[table].findFirst({ where: { orgId: orgId.acme, ...where } }))?.id;
  const finders = {
    members: () => userId[name],
    roles: () => find("role", { key: name }),
    teams: () => find("team", { name }),
    invitations: () => find("invitation", { email: name }),
    categories: () => find("category", { name }),
    accounts: () => find("account", { name }),
    "group-mappings": () => find("groupMapping", { group: name }),
    "route-rules": () => find("routeRule", {}),
    people: () => userId[name],
    products: () => productId[name],
    rooms: () => roomId[name],
    documents: () => documentId[name],
    folders: async () => folderId[name] ?? (await find("folder", { name })),
    "access-requests": () =>
      find("accessRequest", { requesterId: userId[name.by], role: { key: name.role }, status: "pending" }),
  };
  return (await finders[/(\S+)\/\[id\]/.exec(route)?.[1]]?.()) ?? "";
}

async function withIds(route, input) {
  const places = { parentId: route.includes("teams") ? "teams" : "folders", folderId: "folders", teamId: "teams" };
  const named = { ...input };
  for (const [field, path] of Object.entries(places)) {
    if (input[field]) named[field] = (await idOf(`${path}/[id]`, input[field])) || "gone";
  }
  return named;
}

/** Each refusal that a step has met, as "POST roles 403". */
export const refusals = new Set();

/** Takes a step, and says whether it was allowed. `links` holds the last invitation to each address, and each share link. */
export async function take({ by, route, target, input }, links) {
  try {
    if (route === "accept")
      await call(by, invitationLinks.accept, { secret: links.get(PERSONAS[by].email) ?? "none" }, {}, "");
    else {
      const reply = await api(by, route, await idOf(route, target), await withIds(route, input));
      if (reply?.url) links.set(input.email ?? reply.id, reply.url.split("/").at(-1));
    }
    return true;
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    refusals.add(`${route} ${error.status}`);
    return false;
  }
}

/** Returns the outsider's link, which offers a role that the owner may delete and make again. */
export async function arrange() {
  const make = (path, input) => api("owner", `POST ${path}`, "", input);
  await make("roles", { key: "clerk", name: "Clerk", permissions: ["member:manage", "role:manage"] });
  await make("roles", { key: "dormant", name: "Dormant", permissions: ["audit:view"], active: false });
  for (const key of ["spare", "keyholder", "mapped", "guest"]) await make("roles", { key, name: key });
  await make("group-mappings", { group: "Temps", role: "mapped" });
  await make("route-rules", { method: "GET", path: "posts", roles: ["keyholder"] });
  await make("invitations", { email: "heir@acme.test", roles: ["owner"] });
  const [category, account] = [await make("categories", { name: "Spare" }), await make("accounts", { name: "Spare" })];
  await api("owner", "PATCH members/[id]", userId.manager, { categoryIds: [category.id], accountIds: [account.id] });
  await api("owner", "PATCH members/[id]", userId[CLERK], { roles: ["clerk"] });
  await api("owner", "PATCH members/[id]", userId.admin, { active: false });

  // Each of these gives more than it shows: through a team above, an included role, a role that is off, or a share.
  await make("roles", { key: "wrapper", name: "Wrapper", includes: ["dormant"] });
  await prisma().team.deleteMany();
  const team = async (name, more) => (await make("teams", { name, ...more })).id;
  await team("Auditors", { parentId: await team("Payroll", { roles: ["finance"] }) });
  await team("Sleepers", { roles: ["wrapper"] });
  const board = await team("Board", { memberIds: [userId.manager] });
  await team("Minutes", { parentId: board });
  await api("owner", "POST documents/[id]/shares", documentId.minutes, { teamId: board, level: "viewer" });
  await team("Crew", { memberIds: [userId[ACCOMPLICE]], parentId: await team("Plain") });
  await team("Clerks", { roles: ["clerk"] });
  await prisma().document.update({ where: { id: documentId.welcome }, data: { ownerId: userId[CLERK] } });
  return (await make("invitations", { email: PERSONAS[OUTSIDER].email, roles: ["spare"] })).url.split("/").at(-1);
}
