import type { Subject } from "@/lib/access";
import type { Explanation, Policy, Where } from "@/lib/authz";
import { IDENTIFIER } from "@/lib/base/input";
import { missing } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import { authorize, authorizeFields, checkVersion } from "./authorize";
import { toldTo } from "./gate";
import { type Link, type Query, newestRows } from "./newest-rows";
import type { ListQuery, Page } from "./paging";

interface Definition<Row, Judged, Action extends string, Field extends string, Shown> {
  readonly policy: Policy<Subject, Judged, Action, Field>;
  /** Loads rows with everything that the policy and `show` read. */
  readonly load: (query: Query, caller: Subject) => Promise<(Row & NoInfer<Judged>)[]>;
  readonly count: (query: Pick<Query, "where">) => Promise<number>;
  /** What leaves the server, less any field that the policy hides from the caller. */
  readonly show: (row: Row, caller: Subject) => Shown;
  readonly label: (row: Row) => string;
  /** The column that serves as the id. */
  readonly key?: keyof Row & string;
  /** How folded search text is matched. By default, against the `search` column. */
  readonly search?: (text: string) => Where;
  /** The join table behind a rule such as "some grant is mine", so that lists can start from it. */
  readonly link?: Link;
}

export type Item<Shown, Action extends string, Field extends string> = Omit<Shown, Field> &
  Partial<Pick<Shown, Field & keyof Shown>> & {
    id: string;
    can: Record<Exclude<Action, "view" | "create">, boolean>;
    warning?: string;
  };

export interface Target {
  readonly id: string;
  readonly version?: number;
}

/** A table, read only through its policy. */
export interface Records<Row = object, Action extends string = string, Field extends string = string, Shown = object> {
  readonly policy: Policy<Subject, Row, Action, Field>;
  /** The column that serves as the id. */
  readonly key: string;
  /** A page of what the caller may view, newest first. `scope` can only narrow it. */
  list(caller: Subject, query: ListQuery, scope?: Where): Promise<Page<Item<Shown, Action, Field>>>;
  /** The record if the caller may view it, or else null. */
  find(caller: Subject, id: string, scope?: Where): Promise<Row | null>;
  /** The record as an item. A 404 if the caller may not view it. */
  read(caller: Subject, id: string, scope?: Where): Promise<Item<Shown, Action, Field>>;
  /** The record, once the caller is found to be allowed this action on it: 404, then 403, then 412. */
  require(caller: Subject, action: Action, target: Target, changes?: Partial<Record<Field, unknown>>): Promise<Row>;
  /** The reply to a write that the caller has just been allowed. If they may not view the result, it has a `warning`. */
  written(caller: Subject, id: string): Promise<Item<Shown, Action, Field>>;
  present(caller: Subject, row: Row): Item<Shown, Action, Field>;
  /** Why the caller may or may not do each thing to a record that they can view. */
  explain(caller: Subject, id: string): Promise<Record<Exclude<Action, "create">, Explanation>>;
  /** Rows by any filter, for tools that bring a policy's own `where`. */
  rows(caller: Subject, where: Where, query: ListQuery): Promise<Page<Row>>;
  /** A row of the organization whoever may view it, for tools that then ask the policy. */
  lookUp(caller: Subject, id: string, scope?: Where): Promise<Row | null>;
  count(where: Where): Promise<number>;
  idOf(row: Row): string;
  label(row: Row): string;
}

export function records<Row extends object, Judged, Action extends string, Field extends string, Shown extends object>(
  definition: Definition<Row, Judged, Action | "view", Field, Shown>,
): Records<Row & Judged, Action | "view", Field, Shown> {
  const {
    policy,
    load,
    count,
    show,
    label,
    link,
    key = "id",
    search = (text: string): Where => ({ search: { contains: text } }),
  } = definition;
  const onRecord = policy.actions.filter((action) => action !== "create");
  const changes = onRecord.filter((action) => action !== "view");

  const self: Records<Row & Judged, Action | "view", Field, Shown> = {
    policy,
    key,
    label,
    idOf: (row) => String(row[key as keyof Row]),
    count: (where) => count({ where }),

    // #region list
    async list(caller, query, scope = {}) {
      const { items, next } = await self.rows(caller, { AND: [policy.for(caller).where("view"), scope] }, query);
      return { items: items.map((row) => self.present(caller, row)), next };
    },

    async rows(caller, where, { limit, cursor, q }) {
      const table = { key, link, load: (query: Query) => load(query, caller) };
      const matching = q ? search(searchText(q)) : {};
      const rows = await newestRows(table, { orgId: caller.orgId, where, matching, cursor, take: limit + 1 });
      const last = rows.length > limit ? rows[limit - 1] : undefined;
      return { items: rows.slice(0, limit), next: last ? self.idOf(last) : null };
    },
    // #endregion

    async lookUp(caller, id, scope = {}) {
      if (!IDENTIFIER.test(id)) return null;
      const [row] = await load({ where: { AND: [{ orgId: caller.orgId, [key]: id }, scope] } }, caller);
      return row ?? null;
    },

    async find(caller, id, scope) {
      const row = await self.lookUp(caller, id, scope);
      return row && policy.for(caller).can("view", row) ? row : null;
    },

    read: async (caller, id, scope) => self.present(caller, found(await self.find(caller, id, scope))),
    async written(caller, id) {
      const row = found(await self.lookUp(caller, id));
      const item = self.present(caller, row);
      if (policy.for(caller).can("view", row)) return item;
      return { ...item, warning: `This ${policy.type} is saved, but your access does not let you open it again.` };
    },

    // #region require
    async require(caller, action, { id, version }, changes) {
      const row = found(await self.find(caller, id));
      if (changes) authorizeFields(caller, policy, action, row, changes);
      authorize(caller, policy, action, row);
      checkVersion((row as { version?: number }).version, version);
      return row;
    },
    // #endregion

    present(caller, row) {
      const access = policy.for(caller);
      const item: Record<string, unknown> = { id: self.idOf(row), ...(show(row, caller) as object) };
      const readable = access.fields("view", row);
      for (const field of policy.fields) if (!readable.has(field)) Reflect.deleteProperty(item, field);
      item.can = Object.fromEntries(changes.map((action) => [action, access.can(action, row)]));
      return item as Item<Shown, Action | "view", Field>;
    },

    async explain(caller, id) {
      const row = found(await self.find(caller, id));
      const decisions = onRecord.map((action) => [action, toldTo(caller, policy.for(caller).explain(action, row))]);
      return Object.fromEntries(decisions) as Record<Action | "view", Explanation>;
    },
  };
  return self;
}

function found<Row>(row: Row | null): Row {
  if (row === null) throw missing();
  return row;
}
