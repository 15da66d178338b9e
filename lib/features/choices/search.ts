import type { Caller } from "@/lib/access";
import type { Where } from "@/lib/authz";
import { IDENTIFIER } from "@/lib/base/input";
import { LIMITS } from "@/lib/base/limits";
import { batches } from "@/lib/base/lists";
import { orgPath } from "@/lib/base/paths";
import { missing } from "@/lib/base/problem";
import { searchWords } from "@/lib/base/search";
import { type Catalog, type Context, type ListQuery, type Page, eachWord, mayUse, requireUse } from "@/lib/resources";
import type { Choice, ChoicesQuery, PickerOptions } from "./schema";
import { type ChoiceKind, SOURCES, type Source } from "./sources";

async function readChoices(caller: Caller, source: Source, where: Where, query: ListQuery): Promise<Page<Choice>> {
  const { records, searchIn = records.searchIn } = source;
  const { items, next } = await records.rows(caller, where, {
    ...query,
    matching: eachWord(searchWords(query.q), searchIn),
  });
  const choices =
    (await source.toChoices?.(items)) ?? items.map((row) => ({ value: records.idOf(row), label: records.label(row) }));
  return { items: choices, next };
}

/** One page of a picker's choices, as the browser asks for it. */
export async function searchChoices({ caller, params, input, catalog }: Context<ChoicesQuery>): Promise<Page<Choice>> {
  const { kind = "" } = params;
  if (!Object.hasOwn(SOURCES, kind)) throw missing();
  const source = await SOURCES[kind as ChoiceKind]({ caller, catalog, about: input.about });
  for (const endpoint of source.endpoints) requireUse(caller, endpoint);
  const only = input.values ? { [source.records.key]: { in: input.values.split(",") } } : {};
  return readChoices(caller, source, { AND: [source.choosable ?? {}, only] }, input);
}

export interface PickerQuery {
  /** What is chosen now. It is always included, even if it isn't among the newest. */
  readonly current?: string | null | readonly string[];
  /** For a page that only names what is chosen. */
  readonly onlyCurrent?: boolean;
  readonly about?: string;
  /** Narrows the first choices, for a page that takes a search in its address. */
  readonly search?: string;
}

/** A picker's initial choices: the newest records and the current ones. Empty if the caller may not list them. */
export async function loadPickerOptions(
  caller: Caller,
  catalog: Catalog,
  kind: ChoiceKind,
  { current, onlyCurrent, about = "", search }: PickerQuery = {},
): Promise<PickerOptions> {
  const source = await SOURCES[kind]({ caller, catalog, about });
  if (!source.endpoints.every((endpoint) => mayUse(caller, endpoint))) return { choices: [] };

  const newest = { limit: LIMITS.maxPageSize, q: search };
  const { items, next }: Page<Choice> = onlyCurrent
    ? { items: [], next: null }
    : await readChoices(caller, source, source.choosable ?? {}, newest);
  const chosen = [current ?? []].flat().filter((id) => IDENTIFIER.test(id));
  for (const ids of batches(chosen, LIMITS.idsPerQuery)) {
    items.push(
      ...(await readChoices(caller, source, { [source.records.key]: { in: ids } }, { limit: ids.length })).items,
    );
  }
  const choices = [...new Map(items.map((choice) => [choice.value, choice])).values()];
  const url = orgPath(caller.org.slug, `choices/${kind}?${new URLSearchParams({ about }).toString()}`);
  return {
    choices: choices.sort((left, right) => left.label.localeCompare(right.label)),
    more: next === null ? undefined : { url, next },
  };
}
