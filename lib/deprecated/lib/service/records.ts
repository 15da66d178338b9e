import type { Caller } from "@/lib/access";
import { authorize } from "@/lib/access/authorize";
import { type Policy, type Where, missing, refused } from "@/lib/authz";
import { IDENTIFIER } from "@/lib/base/input";
import type { Link, Query } from "@/lib/resources/newest-rows";
import { type Decided, type Records, type Table, changesOf, recordsOf } from "@/lib/resources/records";
import type { Item, Presentation } from "../features/records";

interface Definition<Row, Checked, Action extends string, Field extends string, Shown> extends Presentation<
  Row,
  Shown
> {
  readonly policy: Policy<Caller, Checked, Action, Field>;
  /** Loads rows with everything that the policy and `show` read. */
  readonly load: (query: Query, caller: Caller) => Promise<(Row & NoInfer<Checked>)[]>;
  readonly count: (query: Pick<Query, "where">) => Promise<number>;
  readonly link?: Link;
}

/** The methods that take or give more here than they do in `Records`. */
interface Wider<Row, Action extends string, Field extends string, Shown> {
  written(caller: Caller, row: Row | string): Promise<Item<Shown, Action, Field>>;
  present(caller: Caller, row: Row): Item<Shown, Action, Field>;
  lookUp(caller: Caller, id: string, scope?: Where): Promise<(Row & object) | null>;
}

type LoadedRecords<Row, Action extends string, Field extends string, Shown> = Wider<Row, Action, Field, Shown> &
  Records<Row, Action, Item<Shown, Action, Field>>;

/** @deprecated Use `resource` from `@/lib/resources/resource`, which reads through the scoped client. */
export function records<Row extends object, Checked, Action extends string, Field extends string, Shown extends object>(
  definition: Definition<Row, Checked, Action | "view", Field, Shown>,
): LoadedRecords<Row & Checked, Action | "view", Field, Shown> {
  type Loaded = Row & Checked;
  const { load, count, link, key = "id" } = definition;
  const policy = definition.policy as Policy<Caller>;
  const decided = (caller: Caller, row: Loaded): Decided<Loaded> => ({
    ...row,
    can: Object.fromEntries(changesOf(policy).map((action) => [action, policy.for(caller).can(action, row)])),
  });

  const table: Table<Loaded> = {
    link,
    async load(caller, query) {
      const rows = await load({ ...query, where: { AND: [{ orgId: caller.orgId }, query.where] } }, caller);
      return rows.filter((row) => policy.for(caller).can("view", row)).map((row) => decided(caller, row));
    },
    authorize(caller, action, row, fields) {
      const denied = fields.filter((field) => !policy.for(caller).fields(action, row).has(field));
      if (denied.length > 0) throw refused(policy.for(caller).explain(action, row, denied[0]), denied);
      authorize(caller, policy, action, row);
      return Promise.resolve();
    },
    explain(caller, row) {
      const actions = ["view", ...changesOf(policy)];
      return Promise.resolve(
        Object.fromEntries(actions.map((action) => [action, policy.for(caller).explain(action, row)])),
      );
    },
    inspection: {
      row: async (caller, where) => (await load({ where }, caller))[0] ?? null,
      keys: (caller, query) => load(query, caller),
      count: (where) => count({ where }),
    },
  };

  const current = recordsOf(policy, table, { ...definition, searchIn: definition.search });
  const lookUp = async (caller: Caller, id: string, scope: Where = {}): Promise<Loaded | null> => {
    const where = { AND: [{ orgId: caller.orgId, [key]: id }, scope] };
    return IDENTIFIER.test(id) ? ((await load({ where }, caller))[0] ?? null) : null;
  };
  const wider = {
    ...current,
    lookUp,
    present: (caller: Caller, row: Loaded) => current.present(caller, decided(caller, row)),
    async written(caller: Caller, rowOrId: Loaded | string) {
      const row = typeof rowOrId === "string" ? await lookUp(caller, rowOrId) : rowOrId;
      if (row === null) throw missing();
      return current.itemAfterWrite(caller, row);
    },
  };
  return wider as never;
}
