import type { Caller } from "@/lib/access";
import type { Where } from "@/lib/authz";
import { without } from "@/lib/base/lists";
import { type MemberAsCaller, membersAsCallers } from "@/lib/callers/members";
import { dryRun } from "@/lib/db/prisma";
import { type Catalog, type Records, isInOrganization, limitAt, readingEndpoints } from "@/lib/resources";
import { allows, evaluatorOf, filterOf } from "@/lib/resources/evaluator";
import { changesOf } from "@/lib/resources/records";
import { maySeeExplanation } from "./policy";
import { entryPointsOf, reachOf } from "./reach";
import type { WhatIf } from "./schema";

const PEOPLE_SHOWN = 25;

/** One count to compare: the number of records on which one person may do one action. */
interface Tally {
  readonly records: Records;
  readonly action: string;
  /** Null if no record can match. */
  readonly before: Where | null;
  readonly after: Where | null;
  readonly personId: string;
}

export interface Changed {
  /** The one person who is changed, if there is only one. */
  readonly memberId?: string;
  /**
   * The one record that is changed. A folder stands for its contents, because a move affects it in the same way as
   * them.
   */
  readonly record?: { readonly records: Records; readonly id: string };
}

/**
 * Makes the real change, looks at the result and rolls it back. The preview therefore cannot
 * differ from saving, and is refused wherever saving would be.
 */
export async function previewChange(
  caller: Caller,
  catalog: Catalog,
  change: (caller: Caller) => Promise<unknown>,
  { memberId, record }: Changed = {},
): Promise<WhatIf> {
  const preview = await dryRun(async () => {
    const earlier = new Map((await membersAsCallers(caller, memberId)).map((one) => [one.id, one.caller]));
    const onRecordBefore = record && (await decisionsOn(caller, record));
    // Nothing is stored, so there is nothing to confirm by step-up.
    await change({ ...caller, confirmSensitive: false });
    const onRecordAfter = record && (await decisionsOn(caller, record));
    const isTouched = (before: Caller, after: Caller): boolean =>
      memberId !== undefined ||
      signature(before) !== signature(after) ||
      onRecordBefore?.(before) !== onRecordAfter?.(after);
    const changed = (await membersAsCallers(caller, memberId))
      .map((person) => ({ ...person, before: earlier.get(person.id) ?? person.caller }))
      .filter(({ before, caller: after }) => isTouched(before, after));
    const shown = changed.slice(0, PEOPLE_SHOWN);
    const tallies = shown.flatMap((person) => talliesOf(caller, catalog, person, Boolean(memberId ?? record)));
    return { affected: changed.length, shown, tallies, after: await count(caller, tallies, "after") };
  });

  const { affected, shown, tallies, after } = preview;
  const before = await count(caller, tallies, "before");
  const people = shown.map(({ id, name, ...person }) => ({
    id,
    name,
    ...differences(catalog, person.before, person.caller),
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
  return { affected: affected - (people.length - touched.length), people: touched };
}

function signature({ roles, permissions, teamIds }: Caller): string {
  return [...roles, "|", ...permissions, ...teamIds].sort().join();
}

/** What each member may do to one record as it is now, as a text to compare. */
async function decisionsOn(
  caller: Caller,
  { records, id }: NonNullable<Changed["record"]>,
): Promise<(member: Caller) => string> {
  const { policy } = records;
  const row = await records.lookUp(caller, id);
  return (member) => ["view", ...changesOf(policy)].filter((action) => allows({ policy }, member, action, row)).join();
}

/**
 * A change to a role or a team shows up as a different filter. A change to grants or folders doesn't, because the same
 * filter reads those rows, so `everything` then counts every action.
 */
function talliesOf(
  reader: Caller,
  catalog: Catalog,
  person: MemberAsCaller & { before: Caller },
  everything: boolean,
): Tally[] {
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
async function count(reader: Caller, tallies: readonly Tally[], when: "before" | "after"): Promise<number[]> {
  const known = new Map<string, number>();
  const counts: number[] = [];
  for (const tally of tallies) {
    const { policy } = tally.records;
    const where = tally[when] && { AND: [tally[when], policy.for(reader).where("view")] };
    const key = policy.type + JSON.stringify(where);
    if (where && !known.has(key)) known.set(key, await tally.records.count(where));
    counts.push(known.get(key) ?? 0);
  }
  return counts;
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
