import { expand } from "@/lib/access/permissions";
import { resolveCaller } from "@/lib/auth/caller";
import { without, words } from "@/lib/base/lists";
import { db } from "@/lib/db";
import { orgId, userId } from "@/lib/demo/personas";
import { NAMED } from "./steps";

export const callerOf = (persona, slug = "acme") => resolveCaller({ kind: "user", id: userId[persona] }, slug);

function inWords({ permissions, roles, claims, categoryIds, accountIds }) {
  return [
    ...permissions,
    ...[...roles].filter((key) => NAMED.includes(key)).map((key) => `role ${key}`),
    ...claims.map(({ type, value }) => `claim ${type}=${value}`),
    ...categoryIds.map((id) => `category ${id}`),
    ...accountIds.map((id) => `account ${id}`),
  ];
}

/** What a person holds today, read from where requests read it. */
export async function holdingsOf(persona) {
  const caller = await callerOf(persona);
  const grants = await db().accountGrant.findMany({ where: { orgId: orgId.acme, userId: caller.id ?? "" } });
  return inWords({ ...caller, accountIds: grants.map((grant) => grant.accountId) });
}

/** Straight from the tables: what each person would hold with every role switched on, and what they are denied. */
export async function storedAccess(personas) {
  const rows = await db().membership.findMany({
    where: { orgId: orgId.acme, userId: { in: personas.map((persona) => userId[persona]) } },
    include: { roles: { include: { role: true } }, categories: true, accounts: true },
  });
  const accessOf = (row) => {
    if (row === undefined) return { active: false, latent: [], denied: [] };
    const roles = row.roles.map(({ role }) => role);
    const denied = [...expand(words(row.denies))];
    const latent = inWords({
      permissions: without(expand([...roles.flatMap((role) => words(role.permissions)), ...words(row.grants)]), denied),
      roles: roles.map(({ key }) => key),
      claims: JSON.parse(row.claims),
      categoryIds: row.categories.map((grant) => grant.categoryId),
      accountIds: row.accounts.map((grant) => grant.accountId),
    });
    return { active: row.active, latent, denied };
  };
  return Object.fromEntries(personas.map((one) => [one, accessOf(rows.find((row) => row.userId === userId[one]))]));
}
