import { effectivePermissions } from "@/lib/access/permissions";
import { type Claim, NOBODY, type Subject } from "@/lib/access/subject";
import { ageOn, toDay } from "@/lib/base/days";
import { unique, words } from "@/lib/base/lists";
import type { AccessRow } from "./access-query";

// #region to-subject
/** Turns what the database says now into what policies see. */
export function toSubject(row: AccessRow, via: Subject["via"]): Subject {
  const outsider = toOutsider(row, via);
  const roles = [...entries(row.assignedRoles), ...entries(row.mappedRoles)];
  const member = Boolean(row.active) && (!row.byDirectory || roles.length > 0);
  const superuser = Boolean(row.superuser) && row.orgId !== null;
  if (!member && !superuser) return outsider;

  const granted = superuser ? ["*"] : [...roles.flatMap(([, ...permissions]) => permissions), ...words(row.grants)];
  const inside = {
    ...outsider,
    id: row.userId,
    superuser,
    permissions: effectivePermissions(granted, words(row.denies)),
  };
  if (!member) return inside;

  return {
    ...inside,
    member,
    roles: new Set(roles.map(([key]) => key)),
    claims: JSON.parse(row.claims ?? "[]") as Claim[],
    categoryIds: words(row.categoryIds),
    teamIds: unique(words(row.teamIds)),
    managerId: row.managerId,
    age: row.birthDate === null ? null : ageOn(toDay(new Date()), row.birthDate),
  };
}
// #endregion

/** Someone with no standing in the organization. They have no id there, so no record is ever theirs. */
export function toOutsider(row: AccessRow, via: Subject["via"]): Subject {
  const routeRules = new Map(entries(row.routeRules).map(([method, path, ...roles]) => [`${method} ${path}`, roles]));
  return { ...NOBODY, orgId: row.orgId ?? "", publicPosts: Boolean(row.publicPosts), routeRules, via };
}

function entries(list: string | null): [string, ...string[]][] {
  return list ? list.split(",").map((entry) => entry.split(" ") as [string, ...string[]]) : [];
}
