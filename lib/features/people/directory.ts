import type { Caller } from "@/lib/auth/caller";
import { invalid } from "@/lib/base/problem";
import { containsEachWord } from "@/lib/base/search";
import { db } from "@/lib/db";
import { records } from "@/lib/endpoints/records";
import { namePolicy } from "./policy";

export const nameRecords = records({
  policy: namePolicy,
  key: "userId",
  load: (query) =>
    db().membership.findMany({ ...query, include: { user: { select: { name: true, search: true, email: true } } } }),
  count: (query) => db().membership.count(query),
  search: (text) => ({ user: containsEachWord(text) }),
  label: ({ user }) => user.name,
  show: ({ user }) => ({ name: user.name }),
});

/** Refuses a body in which `field` names anyone who is not in the caller's organization. */
export async function checkMembers(caller: Caller, field: string, ids: readonly string[]): Promise<void> {
  const found = await nameRecords.count({ AND: [namePolicy.for(caller).where("view"), { userId: { in: ids } }] });
  if (found !== ids.length) throw invalid(field, "There is no such person in this organization.");
}
