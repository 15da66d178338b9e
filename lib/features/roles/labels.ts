import type { Caller } from "@/lib/access";
import { BUILT_IN_ROLES } from "@/lib/access/roles";
import { groupBy } from "@/lib/base/lists";
import { oncePerPage } from "@/lib/base/once-per-page";
import { searchText } from "@/lib/base/search";
import { limitAt } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { roleNamePolicy } from "./policy";
import { roles } from ".";

interface Named {
  readonly key: string;
  readonly name: string;
}

/** Latin letters beside Cyrillic or Greek ones, some of which look the same. */
const MIXED_SCRIPTS = /^(?=.*\p{sc=Latin}).*[\p{sc=Cyrillic}\p{sc=Greek}]/su;

/**
 * A role's name. The key follows it only where the name could pass for another role's: it is a renamed built-in role,
 * it has the name or the key of one of the `others`, or it mixes scripts.
 */
export function roleLabel({ key, name }: Named, others: readonly Named[] = []): string {
  const folded = searchText(name);
  if (folded === searchText(key)) return name;
  const misleading =
    Object.hasOwn(BUILT_IN_ROLES, key) ||
    Object.hasOwn(BUILT_IN_ROLES, folded.toLowerCase()) ||
    MIXED_SCRIPTS.test(name) ||
    others.some((other) => other.key !== key && [other.key, other.name].some((text) => searchText(text) === folded));
  return misleading ? `${name} (${key})` : name;
}

export interface LabelledRole {
  readonly id: string;
  readonly name: string;
  readonly active: boolean;
  readonly label: string;
}

/** The organization's roles by key, oldest first. Null if a route rule closes their list to the caller. */
export const loadLabelledRoles = oncePerPage(async (caller: Caller): Promise<Map<string, LabelledRole> | null> => {
  if (limitAt([roles.list], caller)) return null;
  const rows = await dbFor(caller)
    .$using(roleNamePolicy)
    .role.findMany({ select: { id: true, key: true, name: true, active: true }, orderBy: { id: "asc" } });
  const stored = rows.flatMap(({ id, key, name, active = true }) =>
    key === undefined || name === undefined ? [] : { id, key, name, active },
  );
  const labels = roleLabels(stored);
  return new Map(stored.map(({ key, ...role }) => [key, { ...role, label: labels(key) }]));
});

/** Gives a role's label, or its key if the role is unknown. */
export type RoleLabels = (key: string) => string;

export function roleLabels(all: readonly Named[]): RoleLabels {
  const namesakes = groupBy(all, ({ name }) => searchText(name));
  const byKey = groupBy(all, ({ key }) => searchText(key));
  const labels = new Map(
    all.map((role) => {
      const folded = searchText(role.name);
      return [role.key, roleLabel(role, [...(namesakes.get(folded) ?? []), ...(byKey.get(folded) ?? [])])];
    }),
  );
  return (key) => labels.get(key) ?? key;
}

/** Wherever a role that is switched off is named, it says so. */
export function withState(label: string, active: boolean): string {
  return active ? label : `${label} (switched off)`;
}

export async function loadRoleLabels(caller: Caller): Promise<RoleLabels> {
  const labelled = await loadLabelledRoles(caller);
  return (key) => {
    const role = labelled?.get(key);
    return role ? withState(role.label, role.active) : key;
  };
}
