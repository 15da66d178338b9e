import { permissionLabel } from "@/lib/access/permission-labels";
import { type Phrase, listOf, say } from "./phrase";
import { type LoggedEvent, type State, changedFields, listChange, listIn } from "./stored";

/** What the actor did, to follow their name. */
export type Sentence = (event: LoggedEvent) => Phrase;

export const permissions = (patterns: readonly string[]): Phrase =>
  patterns.length > 2
    ? [`${patterns.length} permissions`]
    : listOf(patterns.map((pattern) => [`“${permissionLabel(pattern)}”`]));

type Clause = (items: readonly string[]) => Phrase;

/** A clause for what was added to a list, and one for what was removed. */
export function listClauses(event: LoggedEvent, field: string, onAdded: Clause, onRemoved: Clause): Phrase[] {
  const { added, removed } = listChange(event, field);
  return [...(added.length > 0 ? [onAdded(added)] : []), ...(removed.length > 0 ? [onRemoved(removed)] : [])];
}

export function gaveAndTook(
  event: LoggedEvent,
  field: string,
  holder: Phrase,
  show: (item: string) => Phrase,
): Phrase[] {
  return listClauses(
    event,
    field,
    (items) => say`gave ${holder} ${listOf(items.map(show))}`,
    (items) => say`took ${listOf(items.map(show))} from ${holder}`,
  );
}

/** A clause about a list, or nothing if it is empty. */
export function ifAny(state: State, field: string, clause: Clause): Phrase {
  const items = listIn(state, field);
  return items.length > 0 ? clause(items) : [];
}

/** A clause for each changed field that has one. Other changes are named too, so the sentence hides none. */
export function updated(
  event: LoggedEvent,
  what: Phrase,
  clauses: Readonly<Record<string, readonly Phrase[]>>,
): Phrase {
  const fields = changedFields(event);
  if (fields.length === 0) return say`saved ${what} without changing anything`;
  const told = Object.entries(clauses).flatMap(([field, phrases]) => (fields.includes(field) ? phrases : []));
  if (told.length === 0 || told.length > 3) return say`changed ${what}`;
  return listOf(fields.every((field) => Object.hasOwn(clauses, field)) ? told : [...told, say`made other changes`]);
}
