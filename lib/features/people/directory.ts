import type { Caller } from "@/lib/access";
import { invalid } from "@/lib/base/problem";
import { hasWord, nameOf, resource } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { namePolicy } from "./policy";
import { nameItem } from "./schema";

/** Everyone's name, for pickers. */
export const colleague = resource(namePolicy, {
  path: "directory",
  item: nameItem,
  include: { user: { select: { name: true, search: true } } },
  show: ({ user }) => ({ name: nameOf(user) }),
  label: ({ user }) => nameOf(user),
  searchIn: (word) => ({ user: hasWord(word) }),
  decidesAccess: false,
});

export const nameRecords = colleague.records;

/** Refuses a body in which `field` names anyone who is not in the caller's organization. */
export async function checkMembers(caller: Caller, field: string, ids: readonly string[]): Promise<void> {
  const found = await dbFor(caller).membership.count({ where: { userId: { in: [...ids] } } });
  if (found !== ids.length) throw invalid(field, "There is no such person in this organization.");
}
