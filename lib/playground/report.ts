import * as z from "zod/mini";
import type { Explanation, Trace } from "@/lib/authz";
import { MAX_CELLS, type Part } from "./example";

// What the sandbox may say. The visitor's code can make it say anything, so the page takes nothing that doesn't fit.

const text = z.string();
const upTo = <Item extends z.ZodMiniType>(most: number, item: Item): z.ZodMiniArray<Item> =>
  z.array(item).check(z.maxLength(most));

const trace: z.ZodMiniType<Trace> = z.lazy(() =>
  z.object({ text, holds: z.nullable(z.boolean()), parts: z.array(trace) }),
);

const explanation: z.ZodMiniType<Explanation> = z.object({
  type: text,
  action: text,
  allowed: z.boolean(),
  rule: text,
  reason: text,
  conflict: z.boolean(),
  rules: z.array(
    z.object({ name: text, effect: z.enum(["allow", "deny"]), standing: z.boolean(), deciding: z.boolean(), trace }),
  ),
});

const cell = z.object({
  action: text,
  allowed: z.boolean(),
  limit: text,
  refusedFields: z.record(text, text),
  explanation,
  /** How it differs from the starting rule. With field rules, a cell can be both. */
  widened: z.boolean(),
  narrowed: z.boolean(),
});

const row = z.object({
  caller: text,
  /** The caller's Prisma `where` for each action, as JSON. */
  filters: z.array(z.object({ action: text, where: text })),
  cells: z.array(cell).check(z.minLength(1)),
});

export const REPORT = z
  .object({
    /** The table as its test expects it. */
    text,
    actions: upTo(MAX_CELLS, text),
    records: upTo(MAX_CELLS, z.object({ record: text, rows: z.array(row).check(z.minLength(1)) })),
    /** Null if the starting rule can't be applied to these callers and records. */
    changes: z.nullable(upTo(2 * MAX_CELLS, text)),
    unusedRules: upTo(MAX_CELLS, text),
  })
  .check(
    z.refine(({ records }) => records.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells)).length <= MAX_CELLS),
  );

export type Report = z.infer<typeof REPORT>;
export type ReportRow = z.infer<typeof row>;
export type ReportCell = z.infer<typeof cell>;

export const TOO_SLOW = "The code ran for too long, and was stopped. Does it have an endless loop?";

/** Why there is no table. */
export interface Fault {
  readonly message: string;
  readonly at?: { readonly part: Part; readonly line: number };
}

export type Result =
  { readonly report: Report; readonly fault?: never } | { readonly fault: Fault; readonly report?: never };
