import type { Caller } from "@/lib/access";
import { type EventContext, NO_CONTEXT, effectsOf } from "@/lib/audit/context";
import { type FieldChange, changesOf } from "@/lib/audit/fields";
import { type Part, type Phrase, aside, isReference, referencesIn } from "@/lib/audit/phrase";
import { tell } from "@/lib/audit/sentences";
import { withArticle } from "@/lib/authz/grammar";
import { inBatches } from "@/lib/base/lists";
import type { Catalog } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { loadPeopleNames } from "./people-names";
import { loadRecordNames } from "./record-names";
import { type RoleName, loadRoleNames } from "./role-names";
import type { AuditItem } from "./schema";

export interface DescribedEvent extends AuditItem {
  readonly sentence: readonly Part[];
  readonly note?: string;
  /** Further sentences, on who gained or lost what. */
  readonly effects: readonly (readonly Part[])[];
  readonly changes: readonly FieldChange<readonly Part[]>[];
}

/** Puts a page of events into words, with only the names that the reader may see. Names are read a type at a time. */
export async function describeEvents(
  reader: Caller,
  catalog: Catalog,
  events: readonly AuditItem[],
): Promise<DescribedEvent[]> {
  const contexts = await loadContexts(reader, events);
  const summaries = new Map<string, string>(catalog.api.map(({ route, summary }) => [route, summary]));
  const drafts = events.map((event) => {
    const context = contexts.get(event.id) ?? NO_CONTEXT;
    return {
      event,
      context,
      ...tell(event, summaries.get(event.action)),
      effects: effectsOf(context),
      changes: changesOf(event),
    };
  });
  const references = referencesIn(
    drafts.flatMap(({ sentence, effects, changes }) => [
      sentence,
      ...effects,
      ...changes.flatMap(({ before, after }) => [...before, ...after]),
    ]),
  );
  const personName = await loadPeopleNames(
    reader,
    references.filter((one) => one.kind === "person" || one.kind === "actor"),
    drafts.flatMap(({ context }) => context.people),
  );
  const recordName = await loadRecordNames(
    reader,
    catalog,
    references.filter((one) => one.kind === "record"),
  );
  const roleName = await loadRoleNames(reader);

  return drafts.map(({ event, context, sentence, note, effects, changes }) => {
    /** In a sentence a name comes with its noun, as in "the Manager role". Beside a field's label it stands alone. */
    const resolve = (phrase: Phrase, alone: boolean): Part[] =>
      phrase.flatMap((part) => {
        if (!isReference(part)) return [part];
        if (part.kind === "person" || part.kind === "actor") return personName(part, context);
        if (part.kind === "role") return roleParts(roleName(part.key, event, context), alone);
        const name = recordName(part, context);
        if (name.length === 0) return [withArticle(part.type)];
        return alone ? name : [`the ${part.type} `, ...name];
      });
    const values = (phrases: readonly Phrase[]): Part[][] => phrases.map((phrase) => resolve(phrase, true));
    return {
      ...event,
      note,
      sentence: resolve(sentence, false),
      effects: effects.map((effect) => resolve(effect, false)),
      changes: changes.map((change) => ({ ...change, before: values(change.before), after: values(change.after) })),
    };
  });
}

async function loadContexts(reader: Caller, events: readonly AuditItem[]): Promise<Map<string, EventContext>> {
  const rows = await inBatches(
    events.map(({ id }) => id),
    (ids) =>
      dbFor(reader).auditContext.findMany({ where: { eventId: { in: ids } }, select: { eventId: true, json: true } }),
  );
  return new Map(rows.map(({ eventId, json }) => [eventId, JSON.parse(json) as EventContext]));
}

function roleParts({ label, since }: RoleName, alone: boolean): Part[] {
  if (label === undefined) return [since === "deleted" ? "a role that no longer exists" : "a role"];
  const name: Part = { kind: "name", text: label };
  return [...(alone ? [name] : ["the ", name, " role"]), ...aside(since)];
}

/** An event's sentences as one text, for the CSV and the search. */
export function describedText({ sentence, note, effects }: DescribedEvent): string {
  return [`${textOf(sentence)}.`, ...(note ? [note] : []), ...effects.map((effect) => `${textOf(effect)}.`)].join(" ");
}

/** Its before-and-after view, a line for each field. */
export function changesText({ changes }: DescribedEvent): string {
  const side = (values: readonly (readonly Part[])[]): string => values.map(textOf).join(", ") || "None";
  return changes.map(({ label, before, after }) => `${label}: ${side(before)} → ${side(after)}`).join("\n");
}

function textOf(parts: readonly Part[]): string {
  const texts = parts.map((part) => {
    if (typeof part === "string") return part;
    return part.kind === "moment" ? part.at : part.kind === "aside" ? ` (${part.text})` : part.text;
  });
  return texts.join("");
}
