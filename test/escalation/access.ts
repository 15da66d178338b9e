import { expand } from "@/lib/access/permissions";
import { without, words } from "@/lib/base/lists";
import { prisma } from "@/lib/db/prisma";
import { orgId, userId } from "@/lib/demo/personas";
import { callerOf } from "../calls";
import { NAMED } from "./steps";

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
export async function accessSetOf(persona) {
  const caller = await callerOf(persona);
  const grants = await prisma().accountGrant.findMany({ where: { orgId: orgId.acme, userId: caller.id ?? "" } });
  return inWords({ ...caller, accountIds: grants.map((grant) => grant.accountId) });
}

/** Follows parent columns and includes by plain recursion, with none of the app's code or its tables of paths. */
async function readStructure() {
  const where = { orgId: orgId.acme };
  const teams = await prisma().team.findMany({ where, include: { roles: true, shares: true, members: true } });
  const roles = await prisma().role.findMany({ where, include: { includes: true } });
  const upFrom = (team) => (team ? [team, ...upFrom(teams.find(({ id }) => id === team.parentId))] : []);
  const withIncluded = (id) => {
    const role = roles.find((one) => one.id === id);
    return [role, ...role.includes.flatMap(({ includedId }) => withIncluded(includedId))];
  };
  const teamsOf = (id) => teams.filter(({ members }) => members.some((one) => one.userId === id)).flatMap(upFrom);
  return { withIncluded, teamsOf };
}

/** Straight from the tables: what each person would hold with every role switched on, and what they are denied. */
export async function storedAccess(personas) {
  const rows = await prisma().membership.findMany({
    where: { orgId: orgId.acme, userId: { in: personas.map((persona) => userId[persona]) } },
    include: { roles: true, categories: true, accounts: true },
  });
  const { withIncluded, teamsOf } = await readStructure();
  const accessOf = (row) => {
    if (row === undefined) return { active: false, latent: [], denied: [] };
    const teams = teamsOf(row.userId);
    const roles = [row, ...teams].flatMap((holder) => holder.roles).flatMap(({ roleId }) => withIncluded(roleId));
    const denied = [...expand(words(row.denies))];
    const latent = inWords({
      permissions: without(expand([...roles.flatMap((role) => words(role.permissions)), ...words(row.grants)]), denied),
      roles: roles.map(({ key }) => key),
      claims: JSON.parse(row.claims),
      categoryIds: row.categories.map((grant) => grant.categoryId),
      accountIds: row.accounts.map((grant) => grant.accountId),
    });
    // No plotter manages anything that is shared with a team, so any new share in this list is a gain.
    const shares = teams.flatMap((team) => team.shares.map(({ id }) => `share ${id}`));
    return { active: row.active, latent: [...new Set([...latent, ...shares])].sort(), denied };
  };
  return Object.fromEntries(personas.map((one) => [one, accessOf(rows.find((row) => row.userId === userId[one]))]));
}
