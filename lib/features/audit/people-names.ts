import type { Caller } from "@/lib/access";
import type { EventContext } from "@/lib/audit/context";
import { type Part, type Reference, aside } from "@/lib/audit/phrase";
import type { Named } from "@/lib/audit/roster";
import { groupBy, inBatches } from "@/lib/base/lists";
import { searchText } from "@/lib/base/search";
import { mayUse } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { members } from "../members";
import { people } from "../people";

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
 * Names the people in a page of events as they were called at the time, with their present name if it differs.
 * Anyone can take any name, so one that two accounts share is always followed by an address or a mark.
 */
export async function loadPeopleNames(
  reader: Caller,
  references: readonly PersonReference[],
  kept: readonly Named[],
): Promise<(reference: PersonReference, context: EventContext) => Part[]> {
  const mayList = mayUse(reader, people.names);
  const find = async (column: Column, values: readonly string[], withEmail = false): Promise<Person[]> =>
    mayList ? findMembers(reader, column, values, withEmail) : [];

  const ids = references.map(({ id }) => id);
  const current = new Map((await find("id", ids)).map((one) => [one.id, one]));
  const logged = references.flatMap(({ id, loggedName }) => (id && loggedName ? { id, name: loggedName } : []));
  const mentioned: Person[] = [...current.values(), ...logged, ...(mayList ? kept : [])];
  const names = mentioned.map(({ name }) => searchText(name));
  const byName = groupBy([...mentioned, ...(await find("search", names))], ({ name }) => searchText(name));
  const isShared = ({ id, name }: Person): boolean =>
    (byName.get(searchText(name)) ?? []).some((other) => other.id !== id);

  const namesakeIds = mentioned.filter(isShared).map(({ id }) => id);
  const addressed = mayUse(reader, members.list) ? await find("id", namesakeIds, true) : [];
  const emails = new Map(addressed.map(({ id, email }) => [id, email]));

  return ({ kind, id, loggedName }, context) => {
    const member = current.get(id);
    const keptName = mayList && kind === "person" ? context.people.find((one) => one.id === id)?.name : undefined;
    const text = keptName ?? loggedName ?? member?.name;
    if (!text) return [mayList && id !== "" ? "a former member" : "someone"];
    const remarks = aside(
      member && member.name !== text && `now ${member.name}`,
      !member && mayList && kind === "person" && id !== "" && "former member",
      id !== "" && isShared({ id, name: text }) && (emails.get(id) ?? accountMark(id)),
    );
    return [{ kind: "name", text }, ...remarks];
  };
}

function findMembers(reader: Caller, column: Column, values: readonly string[], withEmail: boolean): Promise<Person[]> {
  const select = { id: true, name: true, email: withEmail } as const;
  const memberships = { some: { orgId: reader.orgId } };
  return inBatches(values, (some) =>
    dbFor(reader).user.findMany({ where: { [column]: { in: some }, memberships }, select }),
  );
}
