import type { Caller } from "@/lib/access";
import { withArticle } from "@/lib/authz/grammar";
import type { Catalog } from "@/lib/resources";
import { type FieldChange, changesOf } from "./fields";
import { loadPeopleNames } from "./people-names";
import type { Part, Phrase } from "./phrase";
import { loadRecordNames } from "./record-names";
import { type RoleName, loadRoleNames } from "./role-names";
import type { AuditItem } from "./schema";
import { tell } from "./sentences";

export interface DescribedEvent extends AuditItem {
  readonly sentence: readonly Part[];
  readonly note?: string;
  readonly changes: readonly FieldChange<readonly Part[]>[];
}

/** Puts a page of events into words, with only the names that the reader may see. Names are read a type at a time. */
export async function describeEvents(
  reader: Caller,
  catalog: Catalog,
  events: readonly AuditItem[],
): Promise<DescribedEvent[]> {
  const drafts = events.map((event) => ({ event, ...tell(event, catalog), changes: changesOf(event) }));
  const references = drafts
    .flatMap(({ sentence, changes }) => [sentence, ...changes.flatMap(({ before, after }) => [...before, ...after])])
    .flat()
    .filter((part) => typeof part !== "string");
  const personName = await loadPeopleNames(
    reader,
    references.filter((one) => one.kind === "person" || one.kind === "actor"),
  );
  const recordName = await loadRecordNames(
    reader,
    catalog,
    references.filter((one) => one.kind === "record"),
  );
  const roleName = await loadRoleNames(reader, events);

  return drafts.map(({ event, sentence, note, changes }) => {
    /** In a sentence a name comes with its noun, as in "the Manager role". Beside a field's label it stands alone. */
    const resolve = (phrase: Phrase, alone: boolean): Part[] =>
      phrase.flatMap((part) => {
        if (typeof part === "string") return [part];
        if (part.kind === "person" || part.kind === "actor") return personName(part);
        if (part.kind === "role") return roleParts(roleName(part.key, event), alone);
        if (part.kind !== "record") return [part];
        const name = recordName(part);
        if (name === undefined) return [withArticle(part.type)];
        return alone ? [name] : [`the ${part.type} `, name];
      });
    const values = (phrases: readonly Phrase[]): Part[][] => phrases.map((phrase) => resolve(phrase, true));
    return {
      ...event,
      note,
      sentence: resolve(sentence, false),
      changes: changes.map((change) => ({ ...change, before: values(change.before), after: values(change.after) })),
    };
  });
}

function roleParts({ label, deleted }: RoleName, alone: boolean): Part[] {
  if (label === undefined) return [deleted ? "a role that no longer exists" : "a role"];
  const name: Part = { kind: "name", text: label };
  return [
    ...(alone ? [name] : ["the ", name, " role"]),
    ...(deleted ? [{ kind: "aside", text: "deleted" } as const] : []),
  ];
}
