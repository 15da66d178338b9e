import type { Caller } from "@/lib/access";
import type { Explanation, Policy, Where } from "@/lib/authz";
import { type SeenVersion, checkVersion } from "@/lib/authz-prisma";
import { IDENTIFIER } from "@/lib/base/input";
import { oncePerPage } from "@/lib/base/once-per-page";
import { missing } from "@/lib/base/problem";
import { searchWords } from "@/lib/base/search";
import { redactForOutsiders } from "./may-use";
import { type Link, type Query, type Suggest, newestRows } from "./newest-rows";
import type { ListQuery, Page } from "./paging";
import { type SearchIn, eachWord, hasWord } from "./search";

/** How records are shown and searched. */
export interface Presentation<Row, Shown = object> {
  /** What is sent to the client. Fields that the policy hides from the caller are then removed. */
  readonly show: (row: Row, caller: Caller) => Shown;
  readonly label: (row: Row) => string;
  /** The columns that the handler fills in on a new record and that the policy checks, such as its author. */
  readonly draft?: (caller: Caller) => object;
  /** The default values of the other columns that the policy checks on a new record. */
  readonly defaults?: object;
  /** The column that serves as the id. */
  readonly key?: string;
  /** Where a word of `q` is looked for, in lists and pickers. By default, in the `search` column. */
  readonly searchIn?: SearchIn;
  /** For a rule that no index covers: suggests candidate ids for a page of the unfiltered list. */
  readonly suggest?: Suggest;
  /** For the "Why?" panel: how `person` gets their access to one record, limited to what `reader` may know. */
  readonly paths?: (reader: Caller, person: Caller, id: string) => Promise<(action: string) => string[]>;
}

/** A row, with the caller's decision on each action that changes it. */
export type Decided<Row> = Row & { readonly can: Readonly<Record<string, boolean>> };

/** Where records come from. */
export interface Table<Row> {
  /** The rows that the caller may view. */
  load(caller: Caller, query: Query): Promise<Decided<Row>[]>;
  /** Throws a 403 or a 409 with the reason, unless the caller may do this to the row and to these fields. */
  authorize(caller: Caller, action: string, row: Row, fields: readonly string[]): Promise<unknown>;
  explain(caller: Caller, row: Row): Promise<Record<string, Explanation>>;
  /** Adds to a row that a write gave back whatever `load` would have added. */
  complete?(caller: Caller, row: object): Promise<Row>;
  readonly inspection: Inspection;
  /** The join table behind a rule such as "some grant is mine", so that lists can start from it. */
  readonly link?: Link;
}

/** Unfiltered reads, for tools that check what someone other than the caller may do. */
export interface Inspection {
  /** A row with every relation and computed fact that its policy can read, for any caller. */
  row(caller: Caller, where: Where): Promise<object | null>;
  keys(caller: Caller, query: Query): Promise<object[]>;
  count(where: Where): Promise<number>;
}

/** `matching` takes the place of the usual search for `q`. */
export type PageQuery = ListQuery & { readonly matching?: Where };

export interface Target {
  readonly id: string;
  readonly version?: SeenVersion;
}

/** One kind of record as the API serves it: paged, searched, and with the caller's decisions. */
export interface Records<Row = object, Action extends string = string, Item = object> extends Pick<
  Presentation<Row>,
  "draft" | "defaults" | "paths"
> {
  readonly policy: Policy<Caller, object, Action>;
  /** The column that serves as the id. */
  readonly key: string;
  readonly searchIn: SearchIn;
  /** A page of what the caller may view, newest first. `scope` can only narrow it. */
  list(caller: Caller, query: PageQuery, scope?: Where, suggest?: Suggest): Promise<Page<Item>>;
  /** The same page as rows. */
  rows(caller: Caller, scope: Where, query: PageQuery, suggest?: Suggest): Promise<Page<Decided<Row>>>;
  /** The record if the caller may view it, or else null. */
  find(caller: Caller, id: string, scope?: Where): Promise<Decided<Row> | null>;
  /** The record as an item. A 404 if the caller may not view it. */
  read(caller: Caller, id: string, scope?: Where): Promise<Item>;
  /** The record, if the caller may do this to it and to these fields. Otherwise a 404, a 403 or a 412, in that order. */
  require(caller: Caller, action: Action, target: Target & { scope?: Where }, changes?: object): Promise<Decided<Row>>;
  /** The reply to a write, from the row that it gave back. If the caller may not view the result, it has a `warning`. */
  itemAfterWrite(caller: Caller, row: object): Promise<Item & { warning?: string }>;
  present(caller: Caller, row: Decided<Row>): Item;
  /** Why the caller may or may not do each thing to a record that they can view. */
  explain(caller: Caller, id: string): Promise<Record<Exclude<Action, "create">, Explanation>>;
  idOf(row: Row): string;
  label(row: Row): string;

  // These three bypass the caller's own access. They are for tools that then evaluate the policy for someone else.
  lookUp(caller: Caller, id: string): Promise<object | null>;
  ids(caller: Caller, where: Where, query: PageQuery): Promise<Page<string>>;
  count(where: Where): Promise<number>;
}

export function changesOf<Action extends string>({ actions }: { readonly actions: readonly Action[] }): Action[] {
  return actions.filter((action) => action !== "view" && action !== "create");
}

export function recordsOf<Row extends object, Action extends string>(
  policy: Policy<Caller, object, Action>,
  table: Table<Row>,
  { show, label, draft, defaults, suggest: suggestAny, paths, key = "id", searchIn = hasWord }: Presentation<Row>,
): Records<Row, Action> {
  const { link, inspection } = table;
  const hidesFields = policy.rulesOf("view" as Action).some((rule) => rule.fields);
  const idOf = (row: object): string => String((row as Record<string, unknown>)[key]);

  async function pageOf<Found extends object>(
    caller: Caller,
    where: Where,
    { limit, cursor, q, matching = eachWord(searchWords(q), searchIn) }: PageQuery,
    load: (query: Query) => Promise<Found[]>,
    suggest?: Suggest,
  ): Promise<Page<Found>> {
    const pageRange = { cursor, take: limit + 1 };
    const suggested = q ? null : await suggest?.(caller, pageRange);
    const rows = await newestRows(
      { key, link, load },
      { orgId: caller.orgId, where, matching, suggested, ...pageRange },
    );
    const last = rows.length > limit ? rows[limit - 1] : undefined;
    return { items: rows.slice(0, limit), next: last ? idOf(last) : null };
  }

  // The scoped client would apply this filter anyway. Passing it lets each of its branches be read from an index.
  const rows: Records<Row>["rows"] = (caller, scope, query, suggest) => {
    const where = { AND: [policy.for(caller).where("view" as Action), scope] };
    const isWholeList = Object.keys(scope).length === 0;
    return pageOf(caller, where, query, (some) => table.load(caller, some), isWholeList ? suggestAny : suggest);
  };

  const findOnce = oncePerPage(async (caller: Caller, id: string, scope: Where) => {
    if (!IDENTIFIER.test(id)) return null;
    const [row] = await table.load(caller, { where: { AND: [{ [key]: id }, scope] } });
    return row ?? null;
  });

  const self: Records<Row, Action> = {
    policy,
    key,
    searchIn,
    draft,
    defaults,
    paths,
    idOf,
    label,
    rows,

    async list(caller, query, scope = {}, suggest) {
      const { items, next } = await rows(caller, scope, query, suggest);
      return { items: items.map((row) => self.present(caller, row)), next };
    },

    find: (caller, id, scope = {}) => findOnce(caller, id, scope),

    read: async (caller, id, scope) => self.present(caller, found(await self.find(caller, id, scope))),

    async itemAfterWrite(caller, row) {
      const inView = await self.find(caller, idOf(row));
      if (inView) return self.present(caller, inView);
      const can = Object.fromEntries(changesOf(policy).map((action) => [action, false]));
      const warning = `This ${policy.type} is saved, but your access does not let you open it again.`;
      return { ...self.present(caller, { ...((await table.complete?.(caller, row)) ?? (row as Row)), can }), warning };
    },

    async require(caller, action, { id, version, scope }, changes) {
      const row = found(await self.find(caller, id, scope));
      const isAllowed = changes === undefined && (action === "view" || row.can[action] === true);
      if (!isAllowed) await table.authorize(caller, action, row, Object.keys(changes ?? {}));
      checkVersion((row as { version?: number }).version, version);
      return row;
    },

    present(caller, row) {
      const item: Record<string, unknown> = { id: idOf(row), ...show(row, caller), can: row.can };
      if (!hidesFields) return item;
      // A rule may name a field that `show` derives, such as an author's name. The scoped client can't hide those.
      const readable = policy.for(caller).fields("view" as Action, row);
      for (const field of policy.fields) if (!readable.has(field)) Reflect.deleteProperty(item, field);
      return item;
    },

    async explain(caller, id) {
      const decisions = Object.entries(await table.explain(caller, found(await self.find(caller, id))));
      const pathsTo = await paths?.(caller, caller, id);
      const returned = decisions.map(([action, explanation]) => [
        action,
        redactForOutsiders(caller, pathsTo ? { ...explanation, paths: pathsTo(action) } : explanation),
      ]);
      return Object.fromEntries(returned) as Record<Action, Explanation>;
    },

    lookUp: async (caller, id) =>
      IDENTIFIER.test(id) ? inspection.row(caller, { orgId: caller.orgId, [key]: id }) : null,

    async ids(caller, where, query) {
      const { items, next } = await pageOf(caller, where, query, (some) => inspection.keys(caller, some));
      return { items: items.map(idOf), next };
    },

    count: (where) => inspection.count(where),
  };
  return self;
}

function found<Row>(row: Row | null): Row {
  if (row === null) throw missing();
  return row;
}
