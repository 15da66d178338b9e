import { maySplitPolicyList } from "../authz/long-lists";
import type { Residual } from "../authz/residual";
import { argumentsOf, entriesOf, unsupported } from "./arguments";
import { computedFieldsOf } from "./client";
import { canCountApart } from "./counts";
import { columnsToDecide } from "./decide";
import { type Filter, selecting, whereOf } from "./filter";
import { withoutOptional } from "./left-out";
import { type Model, type Path, isColumn, pathOf, readable } from "./model";
import { assertSortable } from "./order";
import { type Row, propertyOf } from "./prisma";
import { keptWhole } from "./send";
import { scopedFilter, uniqueIn } from "./where";

export const SELECTING = ["select", "include", "omit"];

/** The same for the outermost part of a query. */
export const LOADING = [...SELECTING, "relationLoadStrategy"];

/** What to load from Prisma, and what to hide once the rows are loaded. */
export interface Selection {
  readonly model: Model;
  /** The `select`, or the `include` and `omit`. */
  readonly args: Row;
  /** Each column that a row keeps only if it meets a residual. */
  readonly guarded: readonly (readonly [column: string, guard: Residual])[];
  readonly relations: readonly SelectedRelation[];
  /** Each list in `_count`, and what the parent must meet for it to be followed. */
  readonly counts: readonly (readonly [relation: string, fromParent: Residual])[];
  /** Those of them that are counted in a statement of their own. Prisma counts the rest as it loads the parent. */
  readonly countedApart?: readonly CountedList[];
  /** The lists in `_count` that are loaded whole anyway. Their lengths spare the database a count of the whole table. */
  readonly lengths?: readonly string[];
  /** Columns that the caller did not select. They are loaded for a rule to read, and then removed. */
  readonly ruleOnly: readonly string[];
}

export interface SelectedRelation {
  readonly name: string;
  readonly path: Path;
  readonly selection: Selection;
  /** Selects the row of the list's `cursor`, if the caller may view it. */
  readonly cursor?: Filter;
}

export interface CountedList {
  readonly name: string;
  readonly path: Path;
  /** The rows to count. */
  readonly filter: Filter;
  readonly isApart: boolean;
}

/**
 * The rows are already known to meet `known`. `asked` lists any other conditions that will be evaluated on them, and
 * `read` any other columns that are needed before the rows are shown.
 */
export function planSelection(
  model: Model,
  query: Row,
  known: Residual,
  asked: readonly Residual[] = [],
  read: readonly string[] = [],
): Selection {
  const { select, include } = query;
  if (select && (include ?? query.omit)) throw new TypeError('Use "select", or "include" and "omit", but not both.');
  const omit = select ? undefined : omitOf(model, query);
  const mayHide = model.policy.omit.length + model.policy.hideable.length > 0;
  if (select || include || omit || mayHide) return planParts(model, { ...query, omit }, known, asked, read);
  // The most common query needs no plan. It loads whole rows, which have every column that a rule reads and none to
  // hide.
  return { model, args: {}, guarded: [], relations: [], counts: [], ruleOnly: [] };
}

function planParts(
  model: Model,
  query: Row & { readonly omit?: Row },
  known: Residual,
  asked: readonly Residual[],
  read: readonly string[],
): Selection {
  const { select, include, omit, relationLoadStrategy } = query;
  const chosen = entriesOf(select ?? include ?? {}, `The selection of ${model.name}`).filter(
    ([, how]) => how !== false,
  );
  const isWanted = (column: string): boolean =>
    select ? chosen.some(([name]) => name === column) : omit?.[column] !== true;

  const computed = computedFieldsOf(model.client, model.name);
  const loading: Row = {};
  const relations: SelectedRelation[] = [];
  let counted: CountedList[] = [];
  const lengths: string[] = [];
  for (const [name, how] of chosen) {
    if (isColumn(model, name) || (select && Object.hasOwn(computed, name))) loading[name] = true;
    else if (name === "_count") {
      const lists = countedIn(model, how);
      lengths.push(...lists.flatMap(([list, one]) => (one === true && isLoadedWhole(model, chosen, list) ? list : [])));
      counted = lists.flatMap(([list, one]) => (lengths.includes(list) ? [] : planCount(model, list, one, known)));
      const byPrisma = counted.flatMap(({ name: list, path, filter, isApart }) =>
        isApart ? [] : [[list, { where: whereOf(path.target, filter) }] as const],
      );
      if (byPrisma.length > 0 || lists.length === 0) loading[name] = { select: Object.fromEntries(byPrisma) };
    } else {
      const path = pathOf(model, name, known);
      const [args, selection, cursor] = planRelation(`${model.name}.${name}`, path, how);
      loading[name] = args;
      relations.push({ name, path, selection, cursor });
    }
  }

  // Prisma loads what a result extension's field needs, even if it is omitted.
  const behindComputed = Object.entries(computed).flatMap(([name, { needs }]) => (isWanted(name) ? needs : []));
  const guarded = [...model.policy.omit, ...model.policy.hideable]
    .filter((column) => isWanted(column) || behindComputed.includes(column))
    .map((column) => [column, readable(model, [column], known)] as const)
    .filter(([, guard]) => guard !== true);

  const decided = [
    ...asked,
    ...guarded.map(([, guard]) => guard),
    ...[...counted, ...relations].map(({ path }) => path.fromParent),
  ];
  // A check must be about the very values that it reveals, so those are loaded: a relation's join, a field's needs.
  const joinedBy = [...counted, ...relations].flatMap(({ path }) =>
    typeof path.fromParent === "boolean" ? [] : path.columns,
  );
  const countedApart = counted.filter(({ isApart }) => isApart);
  const revealed = guarded.flatMap(([column, guard]) => (guard === false ? [] : column));
  const needed = new Set([
    ...decided.flatMap((residual) => columnsToDecide(model, residual)),
    ...joinedBy,
    ...countedApart.flatMap(({ path }) => path.columns),
    ...revealed,
    ...read,
    // Prisma would load them for a read, but a write's row comes from a client without extensions.
    ...(select ? [] : behindComputed.filter((column) => !guarded.some(([name]) => name === column))),
  ]);
  const ruleOnly = [...needed].filter((column) => !isWanted(column));

  const args: Row = select ? { select: { ...loading, ...selecting(ruleOnly) } } : {};
  if (include) args.include = loading;
  if (omit) args.omit = { ...omit, ...Object.fromEntries(ruleOnly.map((column) => [column, false])) };
  if (relationLoadStrategy !== undefined) args.relationLoadStrategy = relationLoadStrategy;
  const counts = counted.map(({ name, path }) => [name, path.fromParent] as const);
  return { model, args, guarded, relations, counts, countedApart, lengths, ruleOnly };
}

/** What the Prisma client omits from every query, with the query's own `omit` on top. */
function omitOf({ name, client }: Model, { omit }: Row): Row | undefined {
  const usual = client.omit?.[propertyOf(name)];
  if (!omit) return usual;
  const own = entriesOf(omit, `The "omit" of ${name}`);
  if (own.some(([, how]) => typeof how !== "boolean")) {
    throw new TypeError(`The "omit" of ${name} takes true or false for each column.`);
  }
  return { ...usual, ...Object.fromEntries(own) };
}

const RELATION_ARGUMENTS = {
  many: [...SELECTING, "where", "orderBy", "distinct", "cursor", "take", "skip"],
  optional: [...SELECTING, "where"],
  one: SELECTING,
};

/** Prisma loads a relation in a statement of its own. The parent may have changed by then, so it implies nothing. */
function planRelation(place: string, { target, cardinality, child }: Path, how: unknown): [Row, Selection, Filter?] {
  const query = argumentsOf(how === true ? {} : how, place, RELATION_ARGUMENTS[cardinality]);
  // Prisma can't filter a required relation, so it is loaded first and checked afterwards.
  if (cardinality === "one") {
    const selection = planSelection(target, query, target.view, [child]);
    const { _count } = (selection.args.select ?? selection.args.include ?? {}) as Row;
    if (maySplitPolicyList({ _count })) {
      throw unsupported(`_count in ${place}, when a policy has a list of hundreds of values`, "Count it directly.");
    }
    return [selection.args, selection];
  }
  assertSortable(target, query);
  const selection = planSelection(target, query, target.view, target.client.extensions ? [child] : []);
  const { orderBy, distinct, take, skip } = query;
  const where = whereOf(target, scopedFilter(target, withoutOptional(target, query.where), child));
  const cursor = query.cursor === undefined ? undefined : uniqueIn(target, query.cursor);
  const args = withoutUndefined({ ...selection.args, where, orderBy, distinct, cursor, take, skip });
  return [keptWhole(target, args), selection, cursor && scopedFilter(target, query.cursor, child)];
}

function countedIn(model: Model, how: unknown): [list: string, how: unknown][] {
  const lists = Object.keys(model.facts.relations).filter(
    (name) => model.facts.relations[name]?.cardinality === "many",
  );
  const { select = selecting(lists) } = argumentsOf(how === true ? {} : how, `${model.name}._count`, ["select"]);
  const counted = entriesOf(select, `The "_count" of ${model.name}`).filter(([, one]) => one !== false);
  const stray = counted.find(([name]) => !lists.includes(name));
  if (stray) throw unsupported(`"${stray[0]}" in _count`, `It counts: ${lists.join(", ")}.`);
  return counted;
}

/** An extension could narrow the list and not the count. */
function isLoadedWhole(model: Model, chosen: readonly [string, unknown][], list: string): boolean {
  const how = chosen.find(([name]) => name === list)?.[1];
  if (how === undefined || model.client.extensions !== undefined) return false;
  return Object.keys(how as object).every((name) => SELECTING.includes(name) || name === "orderBy");
}

function planCount(model: Model, name: string, how: unknown, known: Residual): CountedList {
  const path = pathOf(model, name, known);
  const { target, child, toChild } = path;
  const query = argumentsOf(how === true ? {} : how, `${model.name}._count.${name}`, ["where"]);
  const where = withoutOptional(target, query.where);
  // In a statement of its own the parent implies nothing, because it may have changed by then.
  const apart = scopedFilter(target, where, child);
  const isApart = canCountApart(path, apart);
  return { name, path, isApart, filter: isApart ? apart : scopedFilter(target, where, toChild) };
}

/** Prisma's `strictUndefinedChecks` would refuse an argument that is there but undefined. */
export function withoutUndefined(args: Row): Row {
  return Object.fromEntries(entriesOf(args, "A query"));
}
