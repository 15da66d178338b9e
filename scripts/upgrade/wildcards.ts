import { recordAccessChange } from "@/lib/audit/events";
import { sameItems, unique, words } from "@/lib/base/lists";
import { NEXT_VERSION, prisma, transaction } from "@/lib/db/prisma";
import { system } from "./references";

// A stored wildcard would also cover the permissions added with documents and the org chart, which nobody granted. So
// each such wildcard is expanded to what it meant in format 1. Denies are left alone, because a wider deny grants
// nothing.

const VIEWING = "person:view:team person:view:reports person:view:any person:view:pay";
const PEOPLE = `${VIEWING} person:edit:*`;
const STOOD_FOR: Readonly<Record<string, string>> = {
  "person:view:*": VIEWING,
  "person:*": PEOPLE,
  "*": `post:* product:* order:* ${PEOPLE} account:* room:* report:* member:* role:* settings:* token:* audit:* access:*`,
};

function spelledOut(stored: string): string[] {
  return unique(words(stored).flatMap((pattern) => words(STOOD_FOR[pattern] ?? pattern)));
}

export async function narrowWildcards(): Promise<void> {
  const label = "Wildcards, narrowed so as not to cover new permissions";

  for (const role of await prisma().role.findMany({
    where: { permissions: { contains: "*" }, key: { not: "owner" } },
  })) {
    const [before, after] = [words(role.permissions), spelledOut(role.permissions)];
    if (sameItems(before, after)) continue;
    await transaction(async () => {
      await prisma().role.update({ where: { id: role.id }, data: { permissions: after.join(" "), ...NEXT_VERSION } });
      const change = { before: { permissions: before }, after: { permissions: after } };
      await recordAccessChange(system(role.orgId), { action: "role.update", target: role.id, label, ...change });
    });
  }

  for (const { orgId, userId, grants } of await prisma().membership.findMany({
    where: { grants: { contains: "*" } },
  })) {
    const [before, after] = [words(grants), spelledOut(grants)];
    if (sameItems(before, after)) continue;
    await transaction(async () => {
      const data = { grants: after.join(" "), ...NEXT_VERSION };
      await prisma().membership.update({ where: { orgId_userId: { orgId, userId } }, data });
      const change = { before: { grants: before }, after: { grants: after } };
      await recordAccessChange(system(orgId), { action: "member.update", target: userId, label, ...change });
    });
  }
}
