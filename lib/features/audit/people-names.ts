import type { Caller } from "@/lib/access";
import { LIMITS } from "@/lib/base/limits";
import { batches, groupBy, unique } from "@/lib/base/lists";
import { searchText } from "@/lib/base/search";
import { mayUse } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { members } from "../members";
import { people } from "../people";
import type { Part, Reference } from "./phrase";

export type PersonReference = Extract<Reference, { kind: "person" | "actor" }>;

type Column = "id" | "search";

interface Person {
  readonly id: string;
  readonly name: string;
  readonly email?: string | null;
}

/** The end of an id, for people whom nothing else that the reader may see tells apart. */
export function accountMark(id: string): string {
  return `account …${id.slice(-6)}`;
}

/**
 * Names the people in a page of events. An actor has the name that they had at the time, and anyone else their
 * present one. Anyone can take any name, so one that two accounts share is always followed by an address or a mark.
 */
export async function loadPeopleNames(
  reader: Caller,
  references: readonly PersonReference[],
): Promise<(reference: PersonReference) => Part[]> {
  const mayList = mayUse(reader, people.names);
  const find = async (column: Column, values: readonly string[], withEmail = false): Promise<Person[]> =>
    mayList ? findMembers(reader, column, values, withEmail) : [];

  const ids = references.map(({ id }) => id);
  const current = new Map((await find("id", ids)).map((one) => [one.id, one]));
  const logged = references.flatMap(({ id, loggedName }) => (loggedName ? { id, name: loggedName } : []));
  const mentioned: Person[] = [...current.values(), ...logged];
  const names = mentioned.map(({ name }) => searchText(name));
  const byName = groupBy([...mentioned, ...(await find("search", names))], ({ name }) => searchText(name));
  const isShared = ({ id, name }: Person): boolean =>
    (byName.get(searchText(name)) ?? []).some((other) => other.id !== id);

  const namesakeIds = mentioned.filter(isShared).map(({ id }) => id);
  const addressed = mayUse(reader, members.list) ? await find("id", namesakeIds, true) : [];
  const emails = new Map(addressed.map(({ id, email }) => [id, email]));

  return ({ kind, id, loggedName }) => {
    const member = current.get(id);
    const text = kind === "actor" ? loggedName : (member?.name ?? loggedName);
    if (!text) return [mayList && id !== "" ? "a former member" : "someone"];

    const notes = [
      member && member.name !== text && `now ${member.name}`,
      member && loggedName && loggedName !== text && `then ${loggedName}`,
      !member && mayList && kind === "person" && "former member",
      isShared({ id, name: text }) && (emails.get(id) ?? accountMark(id)),
    ].filter((note) => typeof note === "string");
    return [{ kind: "name", text }, ...(notes.length > 0 ? [{ kind: "aside", text: notes.join(", ") } as const] : [])];
  };
}

async function findMembers(
  reader: Caller,
  column: Column,
  values: readonly string[],
  withEmail: boolean,
): Promise<Person[]> {
  const select = { id: true, name: true, email: withEmail } as const;
  const found: Person[] = [];
  for (const batch of batches(unique(values), LIMITS.idsPerQuery)) {
    const where = { [column]: { in: batch }, memberships: { some: { orgId: reader.orgId } } };
    found.push(...(await dbFor(reader).user.findMany({ where, select })));
  }
  return found;
}
