import type { Subject } from "@/lib/access";
import { groupBy, unique } from "@/lib/base/lists";
import { db } from "@/lib/db";
import { passes } from "@/lib/endpoints/gate";
import { people } from "@/lib/features/people";
import type { nameRecords } from "@/lib/features/people/directory";
import { personPolicy } from "@/lib/features/people/policy";
import { members } from "../members";
import type { Choice } from "./schema";

type Colleague = NonNullable<Awaited<ReturnType<typeof nameRecords.find>>>;

/** Marks who is suspended, and tells namesakes apart by whatever else the caller may read of them. */
export async function peopleChoices(caller: Subject, colleagues: readonly Colleague[]): Promise<Choice[]> {
  const names = unique(colleagues.map(({ user }) => user.search));
  const alike = await db().user.findMany({
    where: { search: { in: names }, memberships: { some: { orgId: caller.orgId } } },
    select: { search: true },
  });
  const byName = groupBy(alike, ({ search }) => search);

  return colleagues.map((colleague) => {
    const { userId, user, active } = colleague;
    const hasNamesake = (byName.get(user.search)?.length ?? 0) > 1;
    const notes = [...(hasNamesake ? marksOf(caller, colleague) : []), ...(active ? [] : ["suspended"])];
    return { value: userId, label: notes.length > 0 ? `${user.name} (${notes.join(", ")})` : user.name };
  });
}

function marksOf(caller: Subject, colleague: Colleague): string[] {
  const { userId, user, jobTitle } = colleague;
  if (user.email !== null && passes(caller, members.list)) return [user.email];
  const readable = passes(caller, people.list) && personPolicy.for(caller).fields("view", colleague).has("jobTitle");
  return [...(readable && jobTitle ? [jobTitle] : []), `…${userId.slice(-6)}`];
}
