import type { Caller } from "@/lib/access";
import { presentRoster } from "@/lib/audit/roster";
import { LIMITS } from "@/lib/base/limits";
import { batches, unique } from "@/lib/base/lists";
import { type MemberAsCaller, membersAsCallers } from "@/lib/callers/members";
import type { Records } from "@/lib/resources";
import { allows } from "@/lib/resources/evaluator";
import { changesOf } from "@/lib/resources/records";
import { type Rehearse, asStored } from "./rehearse";

/** What a change is about. If it says nothing, every member is compared. */
export interface Changed {
  /** The one person who is changed, if there is only one. */
  readonly memberId?: string;
  /** The only members whose roles or teams can change. */
  readonly userIds?: readonly string[];
  /**
   * The one record that is changed. A folder stands for its contents, because a move affects it in the same way as
   * them.
   */
  readonly record?: { readonly records: Records; readonly id: string };
}

/** `caller` is the person as they would be afterwards. */
export interface ChangedPerson extends MemberAsCaller {
  readonly before: Caller;
}

export interface ChangedPeople {
  readonly count: number;
  /** The first of them, in the order of their ids. Only these are kept, as there may be thousands. */
  readonly first: readonly ChangedPerson[];
}

const PEOPLE_KEPT = 25;

/** The members whose access a change would alter. */
export async function changedPeople(caller: Caller, rehearse: Rehearse, changed: Changed): Promise<ChangedPeople> {
  const { memberId, record, userIds = memberId === undefined ? undefined : [memberId] } = changed;
  const ids = unique(userIds ?? (await presentRoster(caller.orgId, caller.now).everyone())).sort();
  const groups = batches(ids, LIMITS.idsPerQuery);
  if (record) return reachedThrough(record, caller, rehearse, groups);

  const signatures = await asStored(groups, async (some) =>
    (await membersAsCallers(caller, some)).map((one) => [one.id, signature(one.caller)] as const),
  );
  const earlier = new Map(signatures.flat());
  const { count, first } = await findAmong(caller, groups, rehearse, ({ id, caller: after }) => {
    return memberId !== undefined || (earlier.has(id) && earlier.get(id) !== signature(after));
  });
  const stored = await membersAsCallers(
    caller,
    first.map(({ id }) => id),
  );
  const beforeOf = ({ id, caller: after }: MemberAsCaller): Caller =>
    stored.find((one) => one.id === id)?.caller ?? after;
  return { count, first: first.map((person) => ({ ...person, before: beforeOf(person) })) };
}

async function findAmong(
  caller: Caller,
  groups: readonly string[][],
  readEach: Rehearse,
  isChanged: (person: MemberAsCaller) => boolean,
): Promise<{ count: number; first: MemberAsCaller[] }> {
  const found = await readEach(groups, async (some) => {
    const people = (await membersAsCallers(caller, some)).filter(isChanged);
    return { count: people.length, first: people.slice(0, PEOPLE_KEPT) };
  });
  return {
    count: found.reduce((sum, { count }) => sum + count, 0),
    first: found.flatMap(({ first }) => first).slice(0, PEOPLE_KEPT),
  };
}

function signature({ roles, permissions, teamIds }: Caller): string {
  return [...roles, "|", ...permissions, ...teamIds].sort().join();
}

/** Nobody's roles or teams change here, so only the record is read under the lock. */
async function reachedThrough(
  { records, id }: NonNullable<Changed["record"]>,
  caller: Caller,
  rehearse: Rehearse,
  groups: readonly string[][],
): Promise<ChangedPeople> {
  const { policy } = records;
  const [after = null] = await rehearse([id], () => records.lookUp(caller, id));
  const before = await records.lookUp(caller, id);
  const differsFor = (member: Caller): boolean =>
    ["view", ...changesOf(policy)].some(
      (action) => allows({ policy }, member, action, before) !== allows({ policy }, member, action, after),
    );

  const { count, first } = await findAmong(caller, groups, asStored, (person) => differsFor(person.caller));
  return { count, first: first.map((person) => ({ ...person, before: person.caller })) };
}
