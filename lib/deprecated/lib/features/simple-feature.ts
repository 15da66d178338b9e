import { z } from "zod";
import { type Caller, idOf } from "@/lib/access/caller";
import type { Policy } from "@/lib/authz";
import { searchText } from "@/lib/base/search";
import { type ListQuery, type Page, itemOf } from "@/lib/resources/paging";
import { collection } from "../endpoints/collection";
import type { Endpoint, Feature } from "../endpoints/endpoint";
import { NEXT_VERSION, revokeAccess, write } from "../endpoints/write";
import { type Item, type RecordsOf, type RowOf, type TablePolicy, records, scopedModel } from "./records";

interface Options<P extends TablePolicy, Shape extends z.ZodRawShape> {
  /**
   * The columns that people fill in and see. The first is the record's label. Text that no rule can hide is searchable.
   */
  readonly fields: Shape & Record<Exclude<keyof Shape, keyof RowOf<P>>, never>;
  /** The column that takes the id of whoever creates a record. */
  readonly owner?: keyof RowOf<P> & string;
  /** The relation behind a rule such as "some grant is mine", so that lists can start from its table. */
  readonly link?: string;
  /** For a record that members are granted access to: runs before it is deleted, to record their loss of access. */
  readonly beforeDelete?: (caller: Caller, id: string) => Promise<void>;
}

type Input<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;
type Shown<Shape extends z.ZodRawShape> = Input<Shape> & { version: number };

export interface SimpleFeature<Fields, Served, Rows> {
  readonly endpoints: {
    readonly list: Endpoint<ListQuery, Page<Served>>;
    readonly read: Endpoint<unknown, Served>;
    readonly create: Endpoint<Fields, Served>;
    readonly update: Endpoint<Partial<Fields>, Served>;
    readonly delete: Endpoint<unknown, void>;
  };
  readonly records: Rows;
  /** The five endpoints, and the page that lists the records. */
  readonly feature: Feature;
}

/** How a column of each type is shown. A model with any other needs a service of its own. */
const SHOWN: Readonly<Record<string, z.ZodType>> = { String: z.string(), Int: z.number(), Boolean: z.boolean() };

/** @deprecated Use `resource` from `@/lib/resources/resource`. */
export function simpleFeature<P extends TablePolicy, Shape extends z.ZodRawShape>(
  path: string,
  policy: P,
  { fields, owner, link, beforeDelete }: Options<P, Shape>,
): SimpleFeature<
  Input<Shape>,
  Item<Shown<Shape>, P["actions"][number], P["fields"][number]>,
  RecordsOf<P, RowOf<P>, Shown<Shape>>
> {
  type Row = Record<string, unknown>;
  const names = Object.keys(fields);
  const fieldsOf = (row: Row): Row => Object.fromEntries([...names, "version"].map((name) => [name, row[name]]));
  // Hidden fields aren't searchable, because a search would reveal their values one letter at a time.
  const searched = names.filter((name) => ![...policy.hideable, ...policy.omit].includes(name));
  const searchOf = (row: Row): string =>
    searchText(...searched.map((name) => row[name]).filter((text) => typeof text === "string"));

  const table = records(policy as TablePolicy, {
    link: link as never,
    draft: (caller) => (owner ? { [owner]: caller.id } : {}),
    label: (row: Row) => String(row[names.find((name) => name in row) ?? "id"]),
    show: fieldsOf,
  });
  const input = z.strictObject<z.ZodRawShape>(fields);
  const item = itemOf({ ...shownShape(policy, names), version: z.number() }, ["update", "delete"]);
  const usual = collection<object>(path, policy as unknown as Policy<Caller>, item);

  const endpoints = {
    list: usual.list(table),
    read: usual.read(table),
    create: usual.create(input, (caller, { input }) =>
      write(caller, async (caller) => {
        const data = {
          ...input,
          orgId: caller.orgId,
          search: searchOf(input),
          ...(owner && { [owner]: idOf(caller) }),
        };
        return table.written(caller, await scopedModel(caller, policy).create({ data }));
      }),
    ),
    update: usual.update(input.partial(), (caller, { id, version, input }) =>
      write(caller, async (caller) => {
        const before = await table.require(caller, "update", { id, version });
        const data = { ...input, search: searchOf({ ...before, ...input }), ...NEXT_VERSION };
        return table.written(caller, await scopedModel(caller, policy).update({ where: { id }, data }));
      }),
    ),
    delete: usual.delete((caller, { id, version }) =>
      (beforeDelete ? revokeAccess : write)(caller, async (caller) => {
        await table.require(caller, "delete", { id, version });
        await beforeDelete?.(caller, id);
        await scopedModel(caller, policy).delete({ where: { id } });
      }),
    ),
  };
  const feature = { api: Object.values(endpoints), pages: { [path]: endpoints.list }, records: [table] };
  // The types follow from the model and the fields.
  return { endpoints, records: table, feature } as never;
}

function shownShape({ schema, model, hideable }: TablePolicy, names: readonly string[]): z.ZodRawShape {
  const shown = names.map((name) => {
    const column = schema.models[model]?.columns[name];
    const type = SHOWN[column?.type ?? ""];
    if (type === undefined) throw new TypeError(`simpleFeature cannot show ${model}.${name}. Write a service for it.`);
    const stored = column?.nullable ? type.nullable() : type;
    return [name, hideable.includes(name) ? stored.optional() : stored] as const;
  });
  return Object.fromEntries(shown);
}
