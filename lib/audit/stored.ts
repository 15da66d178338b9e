import { without, words } from "@/lib/base/lists";
import type { AuditEvent } from "@/lib/db/prisma";

// The log is never rewritten, so a row may be in the shape of any earlier version. Nothing here throws on one.

export type State = Readonly<Record<string, unknown>> | null;

/** A row of the log, with its before and after parsed. */
export interface LoggedEvent extends Pick<
  AuditEvent,
  "id" | "kind" | "action" | "target" | "detail" | "actorId" | "actorName" | "asId" | "asName" | "superuser"
> {
  readonly before: State;
  readonly after: State;
}

export function statesOf({ before, after }: Pick<AuditEvent, "before" | "after">): Record<"before" | "after", State> {
  return { before: JSON.parse(before ?? "null") as State, after: JSON.parse(after ?? "null") as State };
}

export function fieldIn(state: State, field: string): unknown {
  return state && Object.hasOwn(state, field) ? state[field] : undefined;
}

export function textIn(state: State, field: string): string {
  const value = fieldIn(state, field);
  return typeof value === "string" ? value : "";
}

/** A list, whether it was stored as one or as a space-separated column. An item that isn't text is given as JSON. */
export function listIn(state: State, field: string): string[] {
  const value = fieldIn(state, field);
  if (Array.isArray(value)) return value.map((item) => (typeof item === "string" ? item : JSON.stringify(item)));
  if (typeof value !== "string") return [];
  const parsed = parseJson(value);
  return Array.isArray(parsed) ? listIn({ [field]: parsed }, field) : words(value);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

export function listChange({ before, after }: LoggedEvent, field: string): Record<"added" | "removed", string[]> {
  const [from, to] = [listIn(before, field), listIn(after, field)];
  return { added: without(to, from), removed: without(from, to) };
}

/** The fields that differ between before and after. The order of a list doesn't count. */
export function changedFields({ before, after }: LoggedEvent): string[] {
  const canonical = (value: unknown): string =>
    JSON.stringify(Array.isArray(value) ? value.map((item) => JSON.stringify(item)).sort() : (value ?? []));
  return Object.keys({ ...before, ...after }).filter(
    (field) => canonical(fieldIn(before, field)) !== canonical(fieldIn(after, field)),
  );
}
