import type { Policy, Schema } from "../../authz";
import { type AccessChange, type AccessTable, type Cell, accessTable, compareTables } from "../../authz/testing";
import { MAX_CELLS } from "../example";
import type { Report, ReportRow } from "../report";
import { KIT_NAMES, requireFor } from "./modules";

// This folder runs inside the sandbox, beside the visitor's code. The build bundles it with the kit.

/** A file of the visitor's, wrapped in a function. */
type Module = (require: (name: string) => object, exports: Record<string, unknown>) => unknown;

interface Data {
  readonly callers: Readonly<Record<string, unknown>>;
  readonly records: Readonly<Record<string, object>>;
}

interface Job {
  readonly schema: Schema;
  readonly name: string;
  readonly policy: Module;
  readonly starting: Module;
  /** The callers and the records, which share a file as they do in the test. */
  readonly data: Module;
}

/** Returns JSON with a `report`, or with an error's `message` and `stack`. */
export function run(job: Job): string {
  try {
    return JSON.stringify({ report: reportOn(job) });
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    const unknownName = /^'(\w+)' is not defined/.exec(error.message)?.[1];
    const hint = KIT_NAMES.includes(String(unknownName)) ? '. Add it to the import from "./authz".' : "";
    const { stack } = error.cause instanceof Error ? error.cause : error;
    return JSON.stringify({ message: error.message + hint, stack });
  }
}

function policyIn(module: Module, { schema, name }: Job): Policy<unknown> {
  const exports: Record<string, Partial<Policy<unknown>> | undefined> = {};
  module(requireFor(schema), exports);
  if (typeof exports[name]?.for !== "function") throw new TypeError(`The policy must be exported as ${name}.`);
  return exports[name] as Policy<unknown>;
}

function dataIn({ data, schema }: Job): Data {
  const found = data(requireFor(schema), {}) as Record<keyof Data, unknown>;
  for (const [name, value] of Object.entries(found)) {
    if (typeof value !== "object" || value === null) throw new TypeError(`There must be an object named "${name}".`);
  }
  return found as Data;
}

function reportOn(job: Job): Report {
  const [policy, data] = [policyIn(job.policy, job), dataIn(job)];
  const { actions } = policy;
  const size = Object.keys(data.callers).length * Object.keys(data.records).length * actions.length;
  if (size > MAX_CELLS)
    throw new RangeError(`The table would have ${String(size)} cells, and may have ${String(MAX_CELLS)}.`);

  const table = accessTable(policy, data);
  const starting = startingTable(job, data);
  const comparison = starting && compareTables(starting, table);
  const isIn = (changes: readonly AccessChange[] | undefined, { record, caller, action }: Cell): boolean =>
    changes?.some((one) => one.record === record && one.caller === caller && one.action === action) ?? false;

  const callers = Object.entries(data.callers).map(([caller, subject]) => ({
    caller,
    filters: actions.map((action) => ({ action, where: JSON.stringify(policy.for(subject).where(action), null, 2) })),
  }));
  const rowsFor = (record: string): ReportRow[] =>
    callers.map((row) => ({
      ...row,
      cells: actions.map((action) => {
        const cell = table.cell(row.caller, action, record);
        const changes = { widened: isIn(comparison?.widened, cell), narrowed: isIn(comparison?.narrowed, cell) };
        return { ...cell, ...changes };
      }),
    }));

  const isChanged = comparison && comparison.widened.length + comparison.narrowed.length > 0;
  return {
    text: table.toString(),
    actions: [...actions],
    records: Object.keys(data.records).map((record) => ({ record, rows: rowsFor(record) })),
    changes: comparison ? (isChanged ? comparison.toString().split("\n") : []) : null,
    unusedRules: table.unusedRules(),
  };
}

/** Undefined if the callers or records no longer have what the starting rule reads. */
function startingTable(job: Job, data: Data): AccessTable | undefined {
  try {
    return accessTable(policyIn(job.starting, job), data);
  } catch {
    return undefined;
  }
}
