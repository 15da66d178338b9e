import type { Subject } from "@/lib/access";
import { type Policy, type Where, missing, refused } from "@/lib/authz";
import { IDENTIFIER } from "@/lib/base/input";
import { authorize } from "@/lib/endpoints/authorize";
import type { Link, Query } from "@/lib/endpoints/newest-rows";
import {
  type Decided,
  type Item,
  type Presentation,
  type Records,
  type Table,
  changesOf,
  recordsOf,
} from "@/lib/endpoints/records";

interface Definition<Row, Checked, Action extends string, Field extends string, Shown> extends Presentation<
  Row,
  Shown
> {
  readonly policy: Policy<Subject, Checked, Action, Field>;
  /** Loads rows with everything that the policy and `show` read. */
  readonly load: (query: Query, caller: Subject) => Promise<(Row & NoInfer<Checked>)[]>;
  readonly count: (query: Pick<Query, "where">) => Promise<number>;
  readonly link?: Link;
}

/** The methods that take or give more here than they do in `Records`. */
interface Wider<Row, Action extends string, Field extends string, Shown> {
  written(caller: Subject, row: Row | string): Promise<Item<Shown, Action, Field>>;
  present(caller: Subject, row: Row): Item<Shown, Action, Field>;
  lookUp(caller: Subject, id: string, scope?: Where): Promise<(Row & object) | null>;
}

type LoadedRecords<Row, Action extends string, Field extends string, Shown> = Wider<Row, Action, Field, Shown> &
  Records<Row, Action, Field, Shown>;

/** @deprecated Use `records` from `@/lib/features/records`, which reads through the scoped client. */
export function records<Row extends object, Checked, Action extends string, Field extends string, Shown extends object>(
  definition: Definition<Row, Checked, Action | "view", Field, Shown>,
): LoadedRecords<Row & Checked, Action | "view", Field, Shown> {
  type Loaded = Row & Checked;
  const { load, count, link, key = "id" } = definition;
  const policy = definition.policy as Policy<Subject>;
  const decided = (caller: Subject, row: Loaded): Decided<Loaded> => ({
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

  const current = recordsOf(policy as Policy<Subject, object, Action | "view", Field>, table, definition);
  const lookUp = async (caller: Subject, id: string, scope: Where = {}): Promise<Loaded | null> => {
    const where = { AND: [{ orgId: caller.orgId, [key]: id }, scope] };
    return IDENTIFIER.test(id) ? ((await load({ where }, caller))[0] ?? null) : null;
  };
  return {
    ...current,
    lookUp,
    present: (caller: Subject, row: Loaded) => current.present(caller, decided(caller, row)),
    async written(caller: Subject, rowOrId: Loaded | string) {
      const row = typeof rowOrId === "string" ? await lookUp(caller, rowOrId) : rowOrId;
      if (row === null) throw missing();
      return current.written(caller, row);
    },
  };
}
