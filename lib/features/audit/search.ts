import type { Caller } from "@/lib/access";
import { loggedEmails } from "@/lib/audit/actors";
import { KIND_LABELS } from "@/lib/audit/sentences";
import type { Where } from "@/lib/authz";
import { LIMITS } from "@/lib/base/limits";
import { groupBy, inBatches } from "@/lib/base/lists";
import { hasEveryWord, searchText } from "@/lib/base/search";
import { type Catalog, type ComputedSearch, type Context, hasWord, mayUse } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { members } from "../members";
import { people } from "../people";
import { loadLabelledRoles } from "../roles/labels";
import { changesText, describeEvents, describedText } from "./describe";
import { formerMembers } from "./former-members";
import { nameableTypes } from "./record-names";
import type { AuditItem } from "./schema";

// What an event says depends on its reader, so a search puts events into words and looks in those. It then finds exactly
// what the page shows, and can't be used to guess a hidden name. The database only narrows down which events to read.

/** Words that the page adds for a reader, and that no stored text holds. */
const ADDED = "a an the role that no longer exists now deleted former member someone account … superuser none →";

/** The longest words narrow the most. */
const WORDS_NARROWING = 3;
const IDS_IN_TEXT = 20;

interface Member {
  readonly id: string;
  readonly name: string;
  readonly email?: string | null;
}

export async function searchEvents(
  { caller, catalog }: Context,
  words: readonly string[],
): Promise<ComputedSearch<AuditItem>> {
  const former = words.some(looksLikeAddress) ? await formerAddressees(caller) : [];
  const called = new Map<string, Member[]>();
  for (const word of words.slice(0, LIMITS.searchWords)) {
    const gone = former.filter(({ email }) => looksLikeAddress(word) && hasEveryWord([word], email));
    called.set(word, [...(await membersCalled(caller, word)), ...gone]);
  }
  const narrowing = words.filter((word) => !hasEveryWord([word], ADDED)).slice(0, WORDS_NARROWING);
  const filters: Where[] = [];
  for (const word of narrowing) filters.push(await candidatesFor(caller, catalog, word, called.get(word) ?? []));

  const known = [...called.values()].flat();
  const byEmail = new Map(known.flatMap(({ email, name }) => (email ? [[email, name] as const] : [])));
  return {
    candidates: filters.length > 0 ? { AND: filters } : {},
    async textsOf(events) {
      const subjects = await subjectsCalled(caller, events, words, known);
      return (await describeEvents(caller, catalog, events)).map((event) => [
        describedText(event),
        changesText(event),
        KIND_LABELS[event.kind],
        event.superuser ? "Superuser" : null,
        event.actorEmail,
        ...(subjects.get(event.id) ?? []),
        // An invitation and a failed sign-in name someone only by their address.
        byEmail.get(event.detail) ?? byEmail.get(event.target),
      ]);
    },
  };
}

/** Otherwise "finance" would find every row about finance@example.com, with nothing to show why. */
function looksLikeAddress(word: string): boolean {
  return /[@.]/.test(word);
}

/** Members with this word in their name, or in their address if it looks like one and the reader may see those. */
async function membersCalled(reader: Caller, word: string): Promise<Member[]> {
  if (!mayUse(reader, people.names)) return [];
  const seesEmails = mayUse(reader, members.list);
  return dbFor(reader).user.findMany({
    where: {
      memberships: { some: { orgId: reader.orgId } },
      OR: [
        hasWord(word),
        { id: word.toLowerCase() },
        ...(seesEmails && looksLikeAddress(word) ? [{ emailSearch: { contains: word } }] : []),
      ],
    },
    select: { id: true, name: true, email: seesEmails },
    orderBy: { id: "asc" },
    take: LIMITS.idsPerQuery,
  });
}

/** A former member's name is in the log, but their address isn't. */
async function formerAddressees(reader: Caller): Promise<Member[]> {
  const former = mayUse(reader, members.list) ? await formerMembers(reader) : [];
  const emails = await loggedEmails(former.map(({ id }) => id));
  return former.map((one) => ({ ...one, email: emails.get(one.id) }));
}

/** By event: the past and present names and the addresses of those of its subjects whom a word may mean. */
async function subjectsCalled(
  reader: Caller,
  events: readonly AuditItem[],
  words: readonly string[],
  known: readonly Member[],
): Promise<Map<string, string[]>> {
  if (!mayUse(reader, people.names)) return new Map();
  const byId = new Map(known.map((member) => [member.id, member]));
  const OR = [{ userId: { in: [...byId.keys()] } }, ...words.map(hasWord)];
  const subjects = await inBatches(
    events.map(({ id }) => id),
    (ids) => dbFor(reader).auditSubject.findMany({ where: { eventId: { in: ids }, OR } }),
  );
  const textsOf = ({ userId, search }: (typeof subjects)[number]): string[] => {
    const member = byId.get(userId);
    return member ? [search, userId, member.name, (words.some(looksLikeAddress) && member.email) || ""] : [search];
  };
  return new Map([...groupBy(subjects, ({ eventId }) => eventId)].map(([id, some]) => [id, some.flatMap(textsOf)]));
}

/** Every event that could show this word. */
async function candidatesFor(
  reader: Caller,
  catalog: Catalog,
  word: string,
  called: readonly Member[],
): Promise<Where> {
  const recordIds = await recordsCalled(reader, catalog, word);
  if (recordIds === null || called.length >= LIMITS.idsPerQuery) return {};
  const userIds = called.map(({ id }) => id);
  const emails = called.flatMap(({ email }) => email ?? []);
  const roles = [...((await loadLabelledRoles(reader))?.values() ?? [])].filter(({ label }) =>
    hasEveryWord([word], label),
  );
  const routes = catalog.api.filter(({ summary }) => hasEveryWord([word], summary)).map(({ route }) => route);
  // A change of access may mention these anywhere in its before and after, and its context then has their ids.
  const ids = [...userIds, ...recordIds, ...roles.map(({ id }) => id)];
  const mentions = ids.length > IDS_IN_TEXT ? {} : { context: { OR: ids.map((id) => hasWord(searchText(id))) } };

  return {
    OR: [
      hasWord(word),
      { context: hasWord(word) },
      { context: null },
      { subjects: { some: { OR: [hasWord(word), { userId: { in: userIds } }] } } },
      { actorId: { in: userIds } },
      { asId: { in: userIds } },
      { target: { in: [...recordIds, ...emails] } },
      { detail: { in: emails } },
      { action: { in: routes } },
      ...(ids.length > 0 ? [{ kind: "access", ...mentions }] : []),
    ],
  };
}

/** The ids of the records whose name the reader would see with this word in it. Null if there are too many to list. */
async function recordsCalled(reader: Caller, catalog: Catalog, word: string): Promise<string[] | null> {
  const ids: string[] = [];
  for (const { records } of nameableTypes(reader, catalog)) {
    const query = { limit: LIMITS.idsPerQuery, q: word, matching: records.searchIn(word) };
    const { items, next } = await records.ids(reader, records.policy.for(reader).where("view"), query);
    if (next !== null) return null;
    ids.push(...items);
  }
  return ids;
}
