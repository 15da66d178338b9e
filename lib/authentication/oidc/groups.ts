import { z } from "zod";
import { storable } from "@/lib/base/input";
import { unique } from "@/lib/base/lists";

export type Claims = Readonly<Record<string, unknown>>;

/** A person's groups. Null means "not known", which is not the same as being in none. */
export type Groups = readonly string[] | null;

const groupNames = z.array(z.string().refine(storable));

/** The groups that a token lists at a path of keys. */
export function groupsIn(claims: Claims, path: readonly string[]): Groups {
  if (hasOverage(claims, path)) return null;
  const claim = valueAt(claims, path);
  return claim === undefined ? [] : readGroups([claim].flat());
}

/** Whether a token has any information about groups, even if only that there are too many to list. */
export function mentionsGroups(claims: Claims, path: readonly string[]): boolean {
  return valueAt(claims, path) !== undefined || hasOverage(claims, path);
}

export function readGroups(names: readonly unknown[]): Groups {
  const { data } = groupNames.safeParse(names);
  return data ? unique(data) : null;
}

/** When a person's groups do not fit in a token, Microsoft Entra leaves them all out and says so. */
export function hasOverage(claims: Claims, [name = ""]: readonly string[]): boolean {
  return valueAt(claims, ["_claim_names", name]) !== undefined || (name === "groups" && claims.hasgroups === true);
}

function valueAt(value: unknown, [key, ...rest]: readonly string[]): unknown {
  if (key === undefined) return value;
  const holds = typeof value === "object" && value !== null && Object.hasOwn(value, key);
  return holds ? valueAt((value as Claims)[key], rest) : undefined;
}
