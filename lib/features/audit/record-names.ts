import type { Caller } from "@/lib/access";
import { splitRoute } from "@/lib/access/route-limits";
import type { EventContext } from "@/lib/audit/context";
import { type Part, type Reference, aside } from "@/lib/audit/phrase";
import { inBatches } from "@/lib/base/lists";
import { type Catalog, type Records, limitAt, mayUse, readingEndpoints, viewingEndpoints } from "@/lib/resources";

export type RecordReference = Extract<Reference, { kind: "record" }>;

/** A type of record whose names a reader may see, and the address of its page if it has a simple one. */
interface Nameable {
  readonly records: Records;
  readonly page?: string;
}

/** The types that the reader could open anyway, through their own route rules and token scopes. */
export function nameableTypes(reader: Caller, catalog: Catalog): Nameable[] {
  return catalog.records.flatMap((records) => {
    if (limitAt(readingEndpoints(catalog, records.policy), reader)) return [];
    const endpoint = viewingEndpoints(catalog, records.policy).find((one) => mayUse(reader, one));
    if (endpoint === undefined) return [];
    const { path } = splitRoute(endpoint.route);
    return { records, page: catalog.pages[path] === endpoint && /^[\w-]+\/\[id\]$/.test(path) ? path : undefined };
  });
}

/**
 * The log holds no title. This names the records that the reader may view now, one type at a time. A hidden record and a
 * deleted one alike get no name. Only a team keeps the name that it had.
 */
export async function loadRecordNames(
  reader: Caller,
  catalog: Catalog,
  references: readonly RecordReference[],
): Promise<(reference: RecordReference, context: EventContext) => Part[]> {
  const nameable = nameableTypes(reader, catalog);
  const names = new Map<string, { text: string; path?: string }>();
  for (const { records, page } of nameable) {
    const { type } = records.policy;
    const ids = references.flatMap((reference) => (reference.type === type ? reference.id : []));
    const load = async (some: string[]): Promise<object[]> =>
      (await records.rows(reader, { [records.key]: { in: some } }, { limit: some.length })).items;
    for (const row of await inBatches(ids, load)) {
      const id = records.idOf(row);
      names.set(`${type} ${id}`, { text: records.label(row), path: page?.replace("[id]", id) });
    }
  }
  const seesTeams = nameable.some(({ records }) => records.policy.type === "team");

  return ({ type, id, loggedName }, context) => {
    const now = names.get(`${type} ${id}`);
    const kept = seesTeams && type === "team" ? context.teams.find((team) => team.id === id)?.name : undefined;
    const text = loggedName ?? kept ?? now?.text;
    if (text === undefined) return [];
    const since = now ? now.text !== text && `now ${now.text}` : seesTeams && "deleted";
    return [{ kind: "name", text, path: now?.path }, ...aside(since)];
  };
}
