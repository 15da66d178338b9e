import { rebuildPaths } from "@/lib/authz-prisma";
import { searchText } from "@/lib/base/search";
import { digest } from "@/lib/base/secrets";
import { schema } from "@/lib/db/generated/authz/schema";
import { type Prisma, prisma } from "@/lib/db/prisma";
import { noteContents } from "@/lib/features/documents/newest";
import { DEMO_LINK, DOCUMENTS, FOLDERS, type Filed, documentId, folderId } from "./documents";
import { entriesOf } from "./ids";
import { orgId, userId } from "./personas";
import { TEAMS, type Team, teamId } from "./teams";

const idIn = (ids: Readonly<Record<string, string>>, name?: string): string | null => ids[name ?? ""] ?? null;

export async function seedTeams(): Promise<void> {
  for (const [key, { org, name, parent, members, roles = [] }] of entriesOf<keyof typeof TEAMS, Team>(TEAMS)) {
    const inOrg = { orgId: orgId[org] };
    const id = teamId[key];
    await prisma().team.create({
      data: { ...inOrg, id, name, parentId: idIn(teamId, parent), search: searchText(name) },
    });
    await prisma().teamMember.createMany({
      data: members.map((one) => ({ ...inOrg, teamId: id, userId: userId[one] })),
    });
    const held = await prisma().role.findMany({ where: { ...inOrg, key: { in: [...roles] } } });
    await prisma().teamRole.createMany({ data: held.map((role) => ({ teamId: id, roleId: role.id })) });
  }
  await rebuildPaths(prisma(), schema, "Team");
  await rebuildPaths(prisma(), schema, "Membership");
}

export async function seedDocuments(): Promise<void> {
  const common = ({ org, owner }: Filed): { orgId: string; ownerId: string } => ({
    orgId: orgId[org],
    ownerId: userId[owner],
  });
  for (const [key, folder] of entriesOf<keyof typeof FOLDERS, Filed>(FOLDERS)) {
    const { name, locked } = folder;
    const data = { ...common(folder), id: folderId[key], name, locked, parentId: idIn(folderId, folder.in) };
    await prisma().folder.create({ data: { ...data, search: searchText(name) } });
    await prisma().share.createMany({ data: sharesOf(folder, { folderId: data.id }) });
  }
  await rebuildPaths(prisma(), schema, "Folder");

  for (const [key, document] of entriesOf<keyof typeof DOCUMENTS, Filed>(DOCUMENTS)) {
    const { name: title, body = "" } = document;
    const data = { ...common(document), id: documentId[key], title, body, folderId: idIn(folderId, document.in) };
    await prisma().document.create({ data: { ...data, search: searchText(title, body) } });
    await prisma().share.createMany({ data: sharesOf(document, { documentId: data.id }) });
    await noteContents(data.orgId, [data.folderId]);
  }
  const [name, ending] = ["For clubs and schools", DEMO_LINK.slice(-4)];
  await prisma().shareLink.create({
    data: {
      orgId: orgId.acme,
      documentId: documentId.prices,
      makerId: userId.member,
      hash: digest(DEMO_LINK),
      name,
      ending,
      search: searchText(name, ending),
    },
  });
}

function sharesOf({ org, shares = {} }: Filed, item: object): Prisma.ShareCreateManyInput[] {
  return Object.entries(shares).map(([audience, level]) => ({
    ...item,
    orgId: orgId[org],
    level,
    everyone: audience === "everyone",
    teamId: idIn(teamId, /^team (.+)/.exec(audience)?.[1]),
    userId: idIn(userId, audience),
  }));
}
