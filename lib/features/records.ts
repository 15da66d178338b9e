import type { Subject } from "@/lib/access";
import type { Explanation, ModelPolicy, Policy } from "@/lib/authz";
import { factsOf } from "@/lib/authz/schema";
import type { ScopedRow } from "@/lib/authz-prisma";
import { propertyOf } from "@/lib/authz-prisma/prisma";
import type { Prisma } from "@/lib/db";
import {
  type Decided,
  type Presentation,
  type Records,
  type Table,
  changesOf,
  recordsOf,
} from "@/lib/endpoints/records";
import { inspectionOf, linkOf } from "@/lib/endpoints/unscoped-table";
import type { policies } from "./policies";
import { scoped } from "./scoped";

export type TablePolicy = ModelPolicy<Subject> & {
  readonly model: Prisma.ModelName;
  readonly fields: readonly string[];
};

type TypesOf<P extends TablePolicy> = Prisma.TypeMap["model"][P["model"]];
type IncludeOf<P extends TablePolicy> = TypesOf<P>["operations"]["findMany"]["args"] extends { include?: infer I }
  ? I
  : never;

export type RowOf<P extends TablePolicy, Include = object> = ScopedRow<
  Prisma.TransactionClient,
  (typeof policies)[number],
  P,
  { include: Include }
>;

/** If no column can be hidden, only a field that `show` derives can be missing from an item. */
type ExtraFields<P extends TablePolicy> = Exclude<P["fields"][number], keyof TypesOf<P>["payload"]["scalars"]>;

export type RecordsOf<P extends TablePolicy, Saved, Shown, Computed = unknown> = Records<
  Saved & Computed,
  P["actions"][number],
  [P["hideable"][number]] extends [never] ? ExtraFields<P> : P["fields"][number],
  Shown,
  Saved
>;

interface Definition<P extends TablePolicy, Include, Computed, Shown> extends Presentation<
  RowOf<P, Include> & Computed,
  Shown
> {
  /** The related records that `show` needs. Those that the policy needs are loaded for it. */
  readonly include?: Include;
  /** The policy's computed facts, and anything else that `show` needs: one object for each row, in the same order. */
  readonly compute?: (rows: readonly TypesOf<P>["payload"]["scalars"][], caller: Subject) => Promise<Computed[]>;
  /** The relation behind a rule such as "some grant is mine", so that lists can start from its table. */
  readonly link?: keyof TypesOf<P>["payload"]["objects"] & string;
}

/** Serves a model's records through the scoped client. */
export function records<
  P extends TablePolicy,
  Shown extends object,
  const Include extends IncludeOf<P> = never,
  Computed = unknown,
>(policy: P, definition: Definition<P, Include, Computed, Shown>): RecordsOf<P, RowOf<P, Include>, Shown, Computed> {
  // The casts are safe because the definition is already typed against the model, and rows are only passed along here.
  const anyPolicy = policy as unknown as AnyTablePolicy;
  const untyped = definition as unknown as Untyped;
  return recordsOf(anyPolicy, scopedTable(anyPolicy, untyped), untyped) as never;
}

type AnyTablePolicy = ModelPolicy<Subject> & Policy<Subject>;
type Compute = (rows: readonly object[], caller: Subject) => Promise<object[]>;
type Untyped = Presentation<object, object> & { include?: object; compute?: Compute; link?: string };

/** One model of the scoped client, for code that serves any model. */
export interface ScopedModel {
  findMany(query: object): Promise<Decided<object>[]>;
  authorize(action: string, where: object, options: object): Promise<object>;
  explain(where: object): Promise<Record<string, Explanation>>;
  create(query: object): Promise<Record<string, unknown>>;
  update(query: object): Promise<Record<string, unknown>>;
  delete(query: object): Promise<object>;
}

export function scopedModel(caller: Subject, policy: ModelPolicy<Subject>, compute?: Compute): ScopedModel {
  return Reflect.get(scoped(caller).$using(policy, compute as never), propertyOf(policy.model)) as ScopedModel;
}

function scopedTable(policy: AnyTablePolicy, { include, compute, link, key = "id" }: Untyped): Table<object> {
  const can = changesOf(policy);
  const { key: columns } = factsOf(policy.schema, policy.model);
  const whereIs = (row: object): object => {
    const values = Object.fromEntries(Object.entries(row).filter(([column]) => columns.includes(column)));
    return columns.length > 1 ? { [columns.join("_")]: values } : values;
  };
  const merged = <Row>(rows: Row[], computed: object[]): Row[] => rows.map((row, at) => ({ ...computed[at], ...row }));

  return {
    async load(caller, query) {
      if (compute === undefined) return scopedModel(caller, policy).findMany({ ...query, include, can });
      // The decisions and `show` need the same facts about the same rows.
      let computed: Promise<object[]> | undefined;
      const once: Compute = (rows) => (computed ??= compute(rows, caller));
      const rows = await scopedModel(caller, policy, once).findMany({ ...query, include, can });
      return merged(rows, await once(rows, caller));
    },
    authorize: (caller, action, row, fields) =>
      scopedModel(caller, policy, compute).authorize(action, whereIs(row), { fields }),
    explain: (caller, row) => scopedModel(caller, policy, compute).explain(whereIs(row)),
    complete: async (caller, row) => ({ ...(await compute?.([row], caller))?.[0], ...row }),
    inspection: inspectionOf(policy, key, async (rows, caller) => merged(rows, (await compute?.(rows, caller)) ?? [])),
    link: link === undefined ? undefined : linkOf(policy, link),
  };
}
