import { z } from "zod";
import { day, optionalLine } from "@/lib/base/input";
import { LIMITS } from "@/lib/base/limits";
import type { FieldError } from "@/lib/base/problem";

export const NOT_A_CURSOR = "This is not a cursor. Send the `next` of the page before.";
const LIMIT_RANGE = `Must be a whole number from 1 to ${LIMITS.maxPageSize}.`;

export const listQuery = z.strictObject({
  limit: z.coerce
    .number(LIMIT_RANGE)
    .int(LIMIT_RANGE)
    .min(1, LIMIT_RANGE)
    .max(LIMITS.maxPageSize, LIMIT_RANGE)
    .default(LIMITS.pageSize),
  cursor: z.guid(NOT_A_CURSOR).optional(),
  q: optionalLine(200).optional(),
});

export type ListQuery = z.infer<typeof listQuery>;

/** Both ends are included. */
export const dayRangeQuery = listQuery
  .extend({ from: day.optional(), to: day.optional() })
  .refine(({ from, to }) => !from || !to || from <= to, { path: ["to"], error: "Must not be before the start date." });

export type DayRangeQuery = z.infer<typeof dayRangeQuery>;

export interface Page<Item> {
  readonly items: Item[];
  readonly next: string | null;
  /** On a page only: what is wrong with the search or the filters. */
  readonly errors?: readonly FieldError[];
}

export function pageOf<Item>(item: z.ZodType<Item>): z.ZodType<Page<Item>> {
  return z.object({ items: z.array(item), next: z.string().nullable() });
}

/** What every item of the API has: its id, and what the caller may do to it. */
export function itemOf<Shape extends z.ZodRawShape, const Action extends string>(
  shape: Shape,
  actions: readonly Action[],
): z.ZodObject<Shape & { id: z.ZodString; can: z.ZodType<Record<Action, boolean>> }> {
  const can = z.object(Object.fromEntries(actions.map((action) => [action, z.boolean()])));
  return z.object({ id: z.string(), ...shape, can: can as z.ZodType as z.ZodType<Record<Action, boolean>> });
}

/** The first page of a list that is already in memory. */
export function firstPage<Item extends { id: string }>(all: readonly Item[], limit: number): Page<Item> {
  const items = all.slice(0, limit);
  return { items, next: limit < all.length ? (items.at(-1)?.id ?? null) : null };
}
