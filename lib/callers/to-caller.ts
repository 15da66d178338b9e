import type { Caller } from "@/lib/access";
import { type Claim, NOBODY } from "@/lib/access/caller";
import { effectivePermissions } from "@/lib/access/permissions";
import { toPlan } from "@/lib/access/plans";
import { ageOn, toDay } from "@/lib/base/days";
import { unique, words } from "@/lib/base/lists";
import type { Role } from "@/lib/db/prisma";
import type { AccessRow, RoleSource } from "./access-query";

/** Turns what the database says now into what policies see. A JWT brings `mapped` roles of its own. */
export function toCaller(row: AccessRow, via: Caller["via"], now: Date, mapped = rolesFrom(row, "mapped")): Caller {
  const outsider = toOutsider(row, via, now);
  const roles = [...rolesFrom(row, "assigned"), ...mapped];
  const member = Boolean(row.active) && (!row.byDirectory || roles.length > 0);
  const superuser = Boolean(row.superuser) && row.orgId !== null;
  if (!member && !superuser) return outsider;

  const accessFrom = (held: readonly HeldRole[]): Pick<Caller, "roles" | "permissions"> => {
    const granted = superuser
      ? ["*"]
      : [...held.flatMap(({ permissions }) => words(permissions)), ...words(row.grants)];
    return {
      roles: new Set(held.map(({ key }) => key)),
      permissions: effectivePermissions(granted, words(row.denies)),
    };
  };
  const inside = { ...outsider, id: row.userId, superuser };
  if (!member) return { ...inside, ...accessFrom([]) };

  const temporary = rolesFrom(row, "temporary");
  return {
    ...inside,
    ...accessFrom([...roles, ...temporary]),
    permanent: temporary.length > 0 ? accessFrom(roles) : null,
    member,
    claims: JSON.parse(row.claims ?? "[]") as Claim[],
    categoryIds: words(row.categoryIds),
    teamIds: unique(words(row.teamIds)),
    managerId: row.managerId,
    age: row.birthDate === null ? null : ageOn(toDay(now), row.birthDate),
  };
}

/**
 * Someone who isn't an active member. They have no id in the organization, so no record is ever theirs.
 */
export function toOutsider(row: AccessRow, via: Caller["via"], now: Date): Caller {
  const routeRules = new Map(entries(row.routeRules).map(([method, path, ...roles]) => [`${method} ${path}`, roles]));
  return {
    ...NOBODY,
    orgId: row.orgId ?? "",
    publicPosts: Boolean(row.publicPosts),
    plan: toPlan(row.plan),
    confirmSensitive: Boolean(row.confirmSensitive),
    routeRules,
    via,
    now,
  };
}

export type HeldRole = Pick<Role, "key" | "permissions">;

export function rolesFrom({ roles }: AccessRow, source: RoleSource): HeldRole[] {
  return (roles?.split(",") ?? [])
    .filter((entry) => entry.startsWith(`${source} `))
    .map(words)
    .map(([, key = "", ...permissions]) => ({ key, permissions: permissions.join(" ") }));
}

function entries(list: string | null): string[][] {
  return list ? list.split(",").map((entry) => entry.split(" ")) : [];
}
