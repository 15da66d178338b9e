import type { Policy } from "./build-policy";
import type { Rule } from "./rule";
import { type AnyPolicy, decide } from "./table-cell";
import { withPaths } from "./table-paths";
import { type Cell, assertSameText, print } from "./table-text";

export type { Cell };

export interface TableOptions<Caller, Row, Action> {
  /** Each as `getCaller` would return them. */
  readonly callers: Readonly<Record<string, Caller>>;
  /** Each needs the columns and related records that the rules read. For `create`, it stands for the new record. */
  readonly records: Readonly<Record<string, Row>>;
  /** By default, all of the policy's. */
  readonly actions?: readonly Action[];
}

/** Who may do what to which record, and to which of its fields. */
export interface AccessTable {
  readonly cells: readonly Cell[];
  cell(caller: string, action: string, record: string): Cell;
  /** The policy's own rules that decide no cell, so that deleting any one of them would leave the table as it is. */
  unusedRules(): string[];
  /** Throws unless the table prints as this text, and lists the lines that differ. Indentation is ignored. */
  assertEquals(expected: string): void;
  toString(): string;
}

export function accessTable<Caller, Row extends object, Action extends string>(
  policy: Policy<Caller, Row, Action, string, unknown>,
  options: TableOptions<NoInfer<Caller>, NoInfer<Row>, NoInfer<Action>>,
): AccessTable {
  const anyPolicy = policy as unknown as AnyPolicy;
  const { callers, records, actions = policy.actions } = options;
  for (const [name, names] of Object.entries({ callers, records, actions })) {
    if (Object.keys(names).length === 0) throw new TypeError(`An access table needs at least one of "${name}".`);
  }

  const needed = new Set<Rule<unknown>>();
  const cells = Object.entries(records).flatMap(([record, given]) =>
    Object.entries(callers).flatMap(([caller, subject]) =>
      actions.map((action): Cell => {
        try {
          return { record, caller, action, ...decide(anyPolicy, subject, action, rowOf(anyPolicy, given), needed) };
        } catch (cause) {
          const reason = cause instanceof Error ? cause.message : String(cause);
          throw new TypeError(`Can't decide whether "${caller}" may ${action} "${record}". ${reason}`, { cause });
        }
      }),
    ),
  );
  const text = print(cells, Object.keys(records), Object.keys(callers));

  return {
    cells,
    cell(caller, action, record) {
      const found = cells.find((one) => one.caller === caller && one.action === action && one.record === record);
      if (found === undefined) throw new TypeError(`The table has no cell for "${caller}", ${action} and "${record}".`);
      return found;
    },
    unusedRules: () =>
      [...new Set(actions.flatMap((action) => anyPolicy.rulesOf(action)))]
        .filter((rule) => !rule.standing && !needed.has(rule))
        .map((rule) => `${rule.effect} ${rule.actions.join(", ")}: ${rule.name}`),
    assertEquals: (expected) => assertSameText(text, expected),
    toString: () => text,
  };
}

function rowOf({ schema, model }: AnyPolicy, record: object): object {
  return schema === undefined || model === undefined ? record : withPaths(schema, model, record);
}
