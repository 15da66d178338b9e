import type { Caller } from "@/lib/access";
import { splitRoute } from "@/lib/access/route-limits";
import { LIMITS } from "@/lib/base/limits";
import { batches, groupBy, unique } from "@/lib/base/lists";
import { type Catalog, limitAt, mayUse, readingEndpoints, viewingEndpoints } from "@/lib/resources";
import type { Part, Reference } from "./phrase";

export type RecordReference = Extract<Reference, { kind: "record" }>;

/**
 * The log holds ids and never titles. This names the records that the reader could open anyway, through their own
 * policies and route rules, one type at a time. A hidden record and a deleted one alike get no name.
 */
export async function loadRecordNames(
  reader: Caller,
  catalog: Catalog,
  references: readonly RecordReference[],
): Promise<(reference: RecordReference) => Part | undefined> {
  const names = new Map<string, Part>();
  for (const [type, ofType] of groupBy(references, (reference) => reference.type)) {
    const records = catalog.records.find(({ policy }) => policy.type === type);
    if (records === undefined || limitAt(readingEndpoints(catalog, records.policy), reader)) continue;
    const endpoint = viewingEndpoints(catalog, records.policy).find((one) => mayUse(reader, one));
    if (endpoint === undefined) continue;

    const { path } = splitRoute(endpoint.route);
    const hasPage = catalog.pages[path] === endpoint && /^[\w-]+\/\[id\]$/.test(path);
    for (const ids of batches(unique(ofType.map(({ id }) => id)), LIMITS.idsPerQuery)) {
      for (const row of (await records.rows(reader, { [records.key]: { in: ids } }, { limit: ids.length })).items) {
        const id = records.idOf(row);
        const page = hasPage ? path.replace("[id]", id) : undefined;
        names.set(`${type} ${id}`, { kind: "name", text: records.label(row), path: page });
      }
    }
  }
  return ({ type, id }) => names.get(`${type} ${id}`);
}
