import { type Caller, allow, anyone, policy as tablePolicy } from "@/lib/access";
import type { Explanation, ModelPolicy, Policy } from "@/lib/authz";
import { factsOf } from "@/lib/authz/schema";
import { propertyOf } from "@/lib/authz-prisma/prisma";
import type { Prisma } from "@/lib/db/prisma";
import { dbFor } from "@/lib/writes/db";
import type { TablePolicy, TypesOf } from "@/lib/writes/declarations";
import { type Decided, type Table, changesOf } from "./records";
import { inspectionOf, linkOf } from "./unscoped-table";

export interface TableOptions<P extends TablePolicy, Include, Computed> {
  /** The related records that `show` needs. Those that the policy needs are loaded for it. */
  readonly include?: Include;
  /** The policy's computed facts, and anything else that `show` needs: one object for each row, in the same order. */
  readonly compute?: (rows: readonly TypesOf<P>["payload"]["scalars"][], caller: Caller) => Promise<Computed[]>;
  /** The relation behind a rule such as "some grant is mine", so that lists can start from its table. */
  readonly link?: keyof TypesOf<P>["payload"]["objects"] & string;
}

export type AnyTablePolicy = ModelPolicy<Caller> & Policy<Caller>;
type Compute = (rows: readonly object[], caller: Caller) => Promise<object[]>;
export type AnyTableOptions = { include?: object; compute?: Compute; link?: string };

interface ScopedModel {
  findMany(query: object): Promise<Decided<object>[]>;
  authorize(action: string, where: object, options: object): Promise<object>;
  explain(where: object): Promise<Record<string, Explanation>>;
}

/** A model's records, through the scoped client. */
export function scopedTable(
  policy: AnyTablePolicy,
  key: string,
  { include, compute, link }: AnyTableOptions,
): Table<object> {
  const can = changesOf(policy);
  const { key: columns } = factsOf(policy.schema, policy.model);
  const modelOf = (caller: Caller, facts = compute, under: ModelPolicy<Caller> = policy): ScopedModel =>
    Reflect.get(dbFor(caller).$using(under, facts as never), propertyOf(policy.model)) as ScopedModel;
  const keyOf = (row: object): object =>
    Object.fromEntries(Object.entries(row).filter(([name]) => columns.includes(name)));
  const whereIs = (row: object): object => (columns.length > 1 ? { [columns.join("_")]: keyOf(row) } : keyOf(row));
  const merged = <Row>(rows: Row[], computed: object[]): Row[] => rows.map((row, at) => ({ ...computed[at], ...row }));

  return {
    async load(caller, query) {
      if (compute === undefined) return modelOf(caller).findMany({ ...query, include, can });
      // The decisions and `show` need the same facts about the same rows.
      let computed: Promise<object[]> | undefined;
      const once: Compute = (rows) => (computed ??= compute(rows, caller));
      const rows = await modelOf(caller, once).findMany({ ...query, include, can });
      return merged(rows, await once(rows, caller));
    },
    authorize: (caller, action, row, fields) => modelOf(caller).authorize(action, whereIs(row), { fields }),
    explain: (caller, row) => modelOf(caller).explain(whereIs(row)),
    async complete(caller, row) {
      // The caller can't view what they wrote. Only its related records are read here, each under its own policy.
      const query = { where: keyOf(row), select: include };
      const [related] = include ? await modelOf(caller, undefined, openPolicyOf(policy)).findMany(query) : [];
      return { ...related, ...(await compute?.([row], caller))?.[0], ...row };
    },
    inspection: inspectionOf(policy, key, async (rows, caller) => merged(rows, (await compute?.(rows, caller)) ?? [])),
    link: link === undefined ? undefined : linkOf(policy, link),
  };
}

function openPolicyOf({ model, tenant }: ModelPolicy<Caller>): ModelPolicy<Caller> {
  const options = { actions: ["view"], tenant: (tenant ?? false) as false } as const;
  return tablePolicy(model as Prisma.ModelName, options, () => [allow("view", "its writer", anyone)]);
}
