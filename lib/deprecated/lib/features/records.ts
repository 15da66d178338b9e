import type { Caller } from "@/lib/access";
import type { ModelPolicy, Where } from "@/lib/authz";
import { propertyOf } from "@/lib/authz-prisma/prisma";
import { type Presentation as Current, type Records, recordsOf } from "@/lib/resources/records";
import { type AnyTablePolicy, type TableOptions, scopedTable } from "@/lib/resources/scoped-table";
import type { RowOf } from "@/lib/writes/db";
import type { IncludeOf, TablePolicy, TypesOf } from "@/lib/writes/declarations";
import { scoped } from "./scoped";

export type { RowOf, TablePolicy };

export type Presentation<Row, Shown> = Omit<Current<Row, Shown>, "searchIn"> & {
  readonly search?: (text: string) => Where;
};

export type Item<Shown, Action extends string, Field extends string> = Omit<Shown, Field> &
  Partial<Pick<Shown, Field & keyof Shown>> & {
    id: string;
    can: Record<Exclude<Action, "view" | "create">, boolean>;
    warning?: string;
  };

export type WithWritten<Row, Action extends string, Served> = Records<Row, Action, Served> & {
  written(caller: Caller, row: object): Promise<Served>;
};

/** If no column can be hidden, only a field that `show` derives can be missing from an item. */
type Hideable<P extends TablePolicy> = [P["hideable"][number]] extends [never]
  ? Exclude<P["fields"][number], keyof TypesOf<P>["payload"]["scalars"]>
  : P["fields"][number];

export type RecordsOf<P extends TablePolicy, Saved, Shown, Computed = unknown> = WithWritten<
  Saved & Computed,
  P["actions"][number],
  Item<Shown, P["actions"][number], Hideable<P>>
>;

export function withWritten<Row, Action extends string, Served>(
  current: Records<Row, Action, Served>,
): WithWritten<Row, Action, Served> {
  return { ...current, written: (caller, row) => current.itemAfterWrite(caller, row) };
}

/** @deprecated Use `resource` from `@/lib/resources/resource`. */
export function records<
  P extends TablePolicy,
  Shown extends object,
  const Include extends IncludeOf<P> = never,
  Computed = unknown,
>(
  policy: P,
  definition: Presentation<RowOf<P, Include> & Computed, Shown> & TableOptions<P, Include, Computed>,
): RecordsOf<P, RowOf<P, Include>, Shown, Computed> {
  const anyPolicy = policy as unknown as AnyTablePolicy;
  const untyped = definition as unknown as Presentation<object, object> & { key?: string };
  const table = scopedTable(anyPolicy, untyped.key ?? "id", definition as never);
  return withWritten(recordsOf(anyPolicy, table, { ...untyped, searchIn: untyped.search })) as never;
}

type Write = (query: object) => Promise<Record<string, unknown>>;

export function scopedModel(
  caller: Caller,
  policy: ModelPolicy<Caller>,
): Record<"create" | "update" | "delete", Write> {
  return Reflect.get(scoped(caller).$using(policy), propertyOf(policy.model)) as never;
}
