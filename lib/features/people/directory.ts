import type { Subject } from "@/lib/access";
import { invalid } from "@/lib/base/problem";
import { containsEachWord } from "@/lib/base/search";
import { records } from "../records";
import { scoped } from "../scoped";
import { nameOf } from "../users/name";
import { namePolicy } from "./policy";

export const nameRecords = records(namePolicy, {
  key: "userId",
  include: { user: { select: { name: true, search: true } } },
  search: (text) => ({ user: containsEachWord(text) }),
  label: ({ user }) => nameOf(user),
  show: ({ user }) => ({ name: nameOf(user) }),
});

/** Refuses a body in which `field` names anyone who is not in the caller's organization. */
export async function checkMembers(caller: Subject, field: string, ids: readonly string[]): Promise<void> {
  const found = await scoped(caller).membership.count({ where: { userId: { in: [...ids] } } });
  if (found !== ids.length) throw invalid(field, "There is no such person in this organization.");
}
