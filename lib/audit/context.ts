import { join, sqltag as sql } from "@prisma/client/runtime/client";
import { LIMITS } from "@/lib/base/limits";
import { batches, unique, without } from "@/lib/base/lists";
import { searchText } from "@/lib/base/search";
import { type AuditContext, type AuditSubject, prisma } from "@/lib/db/prisma";
import { changesOf } from "./fields";
import { type Phrase, listOf, person, referencesIn, roles, say } from "./phrase";
import type { Named, Roster } from "./roster";
import { KIND_LABELS, tell } from "./sentences";
import { type LoggedEvent, changedFields, listIn } from "./stored";
import { subjectsOf } from "./subjects";

/** What an event's ids stood for when it happened. Only people, teams and roles are named: any auditor may know those. */
export interface EventContext {
  readonly people: readonly Named[];
  readonly teams: readonly Named[];
  readonly roles: readonly (Named & { readonly key: string })[];
  /** The first few subjects whom the event doesn't name itself, and how many there are in all. */
  readonly reachedIds: readonly string[];
  readonly reached: number;
  /** For a change to who is in a team, the keys of the roles that come with it. */
  readonly teamRoles: readonly string[];
}

export const NO_CONTEXT: EventContext = { people: [], teams: [], roles: [], reachedIds: [], reached: 0, teamRoles: [] };

const REACHED_NAMED = 8;

/** The sentences that follow an event's own, to say who gained or lost what. */
export function effectsOf({ reachedIds, reached, teamRoles }: EventContext): Phrase[] {
  const more = reached > reachedIds.length ? [[`${reached - reachedIds.length} more`]] : [];
  const affected = listOf([...reachedIds.map((id) => person(id)), ...more], Infinity);
  return [
    ...(teamRoles.length > 0 ? [say`Being in the team gives ${roles(teamRoles)}`] : []),
    ...(reached > 0 ? [say`This affects ${affected}`] : []),
  ];
}

/** The rows that are stored beside an event. */
export interface ContextRows {
  readonly context: AuditContext;
  readonly subjects: readonly AuditSubject[];
}

export async function contextRowsOf(
  event: LoggedEvent & { readonly orgId: string; readonly actorEmail?: string | null },
  roster: Roster,
): Promise<ContextRows> {
  const { id: eventId, orgId } = event;
  const { sentence, note } = tell(event);
  const told = [sentence, ...changesOf(event).flatMap(({ label, before, after }) => [[label], ...before, ...after])];
  const namedIds = referencesIn(told).flatMap((one) => (one.kind === "person" ? one.id : []));
  const subjectIds = new Set(await subjectsOf(event, roster));
  const people = (await roster.people([...namedIds, ...subjectIds])).sort(byName);
  const subjects = people.filter(({ id }) => subjectIds.has(id));

  // Someone who acts on their own access is already named, as the actor.
  const reachedIds = without(
    subjects.map(({ id }) => id),
    [...namedIds, event.target, event.actorId ?? ""],
  );
  const effects = {
    reachedIds: reachedIds.slice(0, REACHED_NAMED),
    reached: reachedIds.length,
    teamRoles: await teamRolesOf(event, roster),
  };
  const phrases = [...told, ...effectsOf({ ...NO_CONTEXT, ...effects })];
  const references = referencesIn(phrases);
  const context: EventContext = {
    ...effects,
    people: people.filter(({ id }) => namedIds.includes(id) || effects.reachedIds.includes(id)),
    teams: await roster.teams(
      references.flatMap((one) => (one.kind === "record" && one.type === "team" ? one.id : [])),
    ),
    roles: await roster.roles(references.flatMap((one) => (one.kind === "role" ? one.key : []))),
  };

  const names = [...context.people, ...context.teams, ...context.roles].flatMap(({ id, name }) => [id, name]);
  const search = searchText(...phrases.map(wordsOf), note, KIND_LABELS[event.kind], event.actorEmail, ...names);
  return {
    context: { eventId, orgId, json: JSON.stringify(context), search },
    subjects: subjects.map(({ id, name }) => ({ eventId, orgId, userId: id, search: searchText(name) })),
  };
}

export async function storeContextRows(rows: readonly ContextRows[]): Promise<void> {
  await prisma().auditContext.createMany({ data: rows.map(({ context }) => context) });
  // An event can concern thousands of people, and `createMany` would take several times as long over them.
  const values = rows
    .flatMap(({ subjects }) => subjects)
    .map(({ eventId, orgId, userId, search }) => sql`(${eventId}, ${orgId}, ${userId}, ${search})`);
  for (const some of batches(values, LIMITS.idsPerQuery)) {
    await prisma().$executeRaw`INSERT INTO "AuditSubject" ("eventId", "orgId", "userId", search) VALUES ${join(some)}`;
  }
}

function byName(left: Named, right: Named): number {
  return left.name.localeCompare(right.name, "en") || left.id.localeCompare(right.id, "en");
}

async function teamRolesOf(event: LoggedEvent, roster: Roster): Promise<string[]> {
  const { action, target, before, after } = event;
  if (!action.startsWith("team.") || !changedFields(event).some((name) => ["memberIds", "parentId"].includes(name)))
    return [];
  // A deleted team is known only from the event.
  const state = after ?? before;
  return unique([
    ...listIn(state, "roles"),
    ...(await roster.rolesOfTeams([target, ...listIn(state, "parentId")])),
  ]).sort();
}

/** A phrase's own words, with the id or the key of whatever it refers to. */
function wordsOf(phrase: Phrase): string {
  const words = phrase.map((part) => {
    if (typeof part === "string") return part;
    if (part.kind === "role") return part.key;
    if (part.kind === "record") return `${part.type} ${part.loggedName ?? ""} ${part.id}`;
    if (part.kind === "person" || part.kind === "actor") return `${part.loggedName ?? ""} ${part.id}`;
    return part.kind === "moment" ? "" : part.text;
  });
  return words.join("");
}
