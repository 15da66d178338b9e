import type { Caller } from "@/lib/access";
import type { Where } from "@/lib/authz";
import { without } from "@/lib/base/lists";
import { type Catalog, type Records, isInOrganization, limitAt, readingEndpoints } from "@/lib/resources";
import { evaluatorOf, filterOf } from "@/lib/resources/evaluator";
import { type Changed, type ChangedPerson, changedPeople } from "./changed-people";
import { maySeeExplanation } from "./policy";
import { entryPointsOf, reachOf } from "./reach";
import { type Rehearse, asStored, rehearsalOf } from "./rehearse";
import type { WhatIf } from "./schema";

/** One count to compare: the number of records on which one person may do one action. */
interface Tally {
  readonly records: Records;
  readonly action: string;
  /** Null if no record can match. */
  readonly before: Where | null;
  readonly after: Where | null;
  readonly personId: string;
}

/**
 * Makes the real change, looks at the result and rolls it back. The preview therefore cannot
 * differ from saving, and is refused wherever saving would be.
 */
export async function previewChange(
  caller: Caller,
  catalog: Catalog,
  change: (caller: Caller) => Promise<unknown>,
  about: Changed = {},
): Promise<WhatIf> {
  // Nothing is stored, so there is nothing to confirm by step-up.
  const rehearse = rehearsalOf(() => change({ ...caller, confirmSensitive: false }));
  const { count: changed, first: shown } = await changedPeople(caller, rehearse, about);
  const everything = Boolean(about.memberId ?? about.record);
  const compared = await asStored(shown, (person) => ({
    person,
    tallies: talliesOf(caller, catalog, person, everything),
    differs: differences(catalog, person.before, person.caller),
  }));
  const tallies = compared.flatMap((one) => one.tallies);
  const after = await count(caller, tallies, "after", rehearse);
  const before = await count(caller, tallies, "before", asStored);
  const people = compared.map(({ person: { id, name }, differs }) => ({
    id,
    name,
    ...differs,
    records: tallies.flatMap(({ personId, records, action }, at) =>
      personId === id && before[at] !== after[at]
        ? { type: records.policy.type, action, before: before[at] ?? 0, after: after[at] ?? 0 }
        : [],
    ),
  }));
  const touched = people.filter(
    ({ permissions, pages, actions, records }) =>
      records.length > 0 || [permissions, pages, actions].some(({ gains, loses }) => gains.length + loses.length > 0),
  );
  return { affected: changed - (people.length - touched.length), people: touched };
}

/**
 * A change to a role or a team shows up as a different filter. A change to grants or folders doesn't, because the same
 * filter reads those rows, so `everything` then counts every action.
 */
function talliesOf(reader: Caller, catalog: Catalog, person: ChangedPerson, everything: boolean): Tally[] {
  const { id: personId, before, caller: after } = person;
  return catalog.records.flatMap((records) => {
    const { policy } = records;
    if (limitAt(readingEndpoints(catalog, policy), reader)) return [];
    const evaluator = evaluatorOf(catalog, policy);
    return policy.actions
      .filter(
        (action) =>
          maySeeExplanation(reader, policy, action, before) && maySeeExplanation(reader, policy, action, after),
      )
      .map((action) => ({
        records,
        action,
        personId,
        before: filterOf(evaluator, before, action),
        after: filterOf(evaluator, after, action),
      }))
      .filter((tally) => everything || JSON.stringify(tally.before) !== JSON.stringify(tally.after));
  });
}

/** Only records that the reader may view are counted, so that a count never reveals a hidden one. */
async function count(
  reader: Caller,
  tallies: readonly Tally[],
  when: "before" | "after",
  readEach: Rehearse,
): Promise<number[]> {
  const queries = new Map<string, () => Promise<number>>();
  const keys = tallies.map(({ records, [when]: filter }) => {
    const where = filter && { AND: [filter, records.policy.for(reader).where("view")] };
    const key = records.policy.type + JSON.stringify(where);
    if (where) queries.set(key, () => records.count(where));
    return key;
  });
  if (queries.size === 0) return keys.map(() => 0);
  const counts = new Map(await readEach([...queries], async ([key, query]) => [key, await query()] as const));
  return keys.map((key) => counts.get(key) ?? 0);
}

function differences(
  catalog: Catalog,
  before: Caller,
  after: Caller,
): Pick<WhatIf["people"][number], "permissions" | "pages" | "actions"> {
  const compare = (held: (person: Caller) => Iterable<string>): { gains: string[]; loses: string[] } => ({
    gains: without(held(after), held(before)),
    loses: without(held(before), held(after)),
  });
  const open =
    (endpoints: Parameters<typeof entryPointsOf>[0]) =>
    (person: Caller): string[] =>
      entryPointsOf(endpoints).flatMap((entryPoint) => (reachOf(person, entryPoint) === "none" ? [] : entryPoint.name));
  const pages = Object.entries(catalog.pages).filter(([, endpoint]) => isInOrganization(endpoint));
  return {
    permissions: compare(({ permissions }) => permissions),
    pages: compare(open(pages.map(([path, endpoint]) => [`/${path}`, endpoint]))),
    actions: compare(open(catalog.api.filter(({ writes }) => writes).map((endpoint) => [endpoint.route, endpoint]))),
  };
}
