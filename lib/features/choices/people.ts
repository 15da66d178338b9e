import type { Caller } from "@/lib/access";
import { groupBy, unique } from "@/lib/base/lists";
import { people } from "@/lib/features/people";
import type { nameRecords } from "@/lib/features/people/directory";
import { personPolicy } from "@/lib/features/people/policy";
import { mayUse, nameOf } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { members } from "../members";
import type { Choice } from "./schema";

type Colleague = Parameters<typeof nameRecords.label>[0];

/** Marks suspended members, and distinguishes people with the same name by whatever else the caller may read. */
export async function peopleChoices(caller: Caller, colleagues: readonly Colleague[]): Promise<Choice[]> {
  const marks = await namesakeMarks(caller, unique(colleagues.flatMap(({ user }) => user?.search ?? [])));
  return colleagues.map(({ userId, user, active }) => {
    const notes = [...(marks.get(userId) ?? []), ...(active === false ? ["suspended"] : [])];
    return { value: userId, label: notes.length > 0 ? `${nameOf(user)} (${notes.join(", ")})` : nameOf(user) };
  });
}

/** The distinguishing notes, by user id, for each member who shares one of these names with another member. */
async function namesakeMarks(caller: Caller, names: string[]): Promise<Map<string, string[]>> {
  const db = dbFor(caller);
  const alike = await db.membership.findMany({
    where: { user: { search: { in: names } } },
    select: { userId: true, user: { select: { search: true, email: mayUse(caller, members.list) } } },
  });
  const namesakes = [...groupBy(alike, ({ user }) => user?.search).values()].filter((group) => group.length > 1).flat();
  const jobs =
    namesakes.length > 0 && mayUse(caller, people.list)
      ? await db.$using(personPolicy).membership.findMany({
          where: { userId: { in: namesakes.map(({ userId }) => userId) } },
          select: { userId: true, jobTitle: true },
        })
      : [];
  const titles = new Map(jobs.map(({ userId, jobTitle }) => [userId, jobTitle]));
  return new Map(
    namesakes.map(({ userId, user }) => {
      const title = titles.get(userId);
      return [userId, user?.email ? [user.email] : [...(title ? [title] : []), `…${userId.slice(-6)}`]];
    }),
  );
}
