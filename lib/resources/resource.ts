import { z } from "zod";
import type { Caller, CallerWithId } from "@/lib/access";
import type { Where } from "@/lib/authz";
import { factsOf } from "@/lib/authz/schema";
import { checkVersion } from "@/lib/authz-prisma";
import { searchWords } from "@/lib/base/search";
import type { DbWith, RowOf } from "@/lib/writes/db";
import {
  type DeclarationOf,
  type IncludeOf,
  type RelatedOf,
  type TablePolicy,
  declareWrites,
} from "@/lib/writes/declarations";
import { type ComputedSearch, scanForWords } from "./computed-search";
import { everyPage } from "./csv";
import { type Context, type Endpoint, endpoint } from "./endpoint";
import { canSome, members } from "./entry-rules";
import type { Suggest } from "./newest-rows";
import { type ListQuery, type Page, listQuery, pageOf } from "./paging";
import { type Decided, type Presentation, type Records, recordsOf } from "./records";
import { type AnyTableOptions, type AnyTablePolicy, type TableOptions, scopedTable } from "./scoped-table";
import { eachWord } from "./search";

type Json<Value> = Value extends Date ? string : Value;

/** The fields of an item that are not simply columns of its row. */
type Derived<Row, Item> = Omit<
  Item,
  | "id"
  | "can"
  | { [Name in keyof Item & keyof Row]: Json<Row[Name]> extends Item[Name] ? Name : never }[keyof Item & keyof Row]
>;

interface ResourceOptions<P extends TablePolicy, Item, Include, Computed, Related, Row = RowOf<P, Include> & Computed>
  extends DeclarationOf<P, Related>, TableOptions<P, Include, Computed>, Omit<Presentation<Row>, "show" | "key"> {
  /** Below the organization, such as "posts" or "rooms/[id]/messages". */
  readonly path: string;
  /** What the API sends. A field that is a column is taken from the row, and `show` gives the rest. */
  readonly item: z.ZodType<Item> & { readonly shape: object };
  readonly show?: (row: Row, caller: Caller) => NoInfer<Derived<Row, Item> & Partial<Item>>;
  /** If true, someone who can't do an action to any record gets a 403. Otherwise a hidden record gives them a 404. */
  readonly section?: boolean;
  /** For records below another. `where` checks the parent in the address, and selects the records that belong to it. */
  readonly parent?: { readonly param: string; readonly where: (context: Context) => Promise<Where> };
}

/** What a writing handler is given. Its `db` has the resource's own policy. */
type Writing<P extends TablePolicy, Input> = Omit<Context<Input>, "caller" | "db"> & {
  readonly caller: CallerWithId;
  readonly db: DbWith<P>;
};

/** The same for a stored record, which the caller may change and has the current version of. */
type Changing<P extends TablePolicy, Input, Row> = Writing<P, Input> & { readonly record: Decided<Row> };

/** A handler returns the row that it wrote. `shownOnce` is added to the reply, as for a secret that isn't stored. */
type Saved<Item> = PromiseLike<object & { readonly shownOnce?: Partial<Item> }>;

type Options = Partial<Pick<Endpoint, "summary" | "entry">>;

interface ChangeOptions extends Options {
  /** The handler's own writes decide which actions are needed. Only `view` is checked first, and the version last. */
  readonly checksItself?: true;
}

interface ListOptions<Query, Item> extends Options {
  readonly input?: z.ZodType<Query>;
  readonly where?: (context: Context<Query>) => Where | undefined;
  readonly suggest?: (context: Context<Query>) => Suggest | undefined;
  /** The list's other columns: a filter for each in which a word of `q` may be. */
  readonly searchAlso?: (word: string) => Where[];
  /** In place of that, for a list whose columns are computed. */
  readonly searchComputed?: (
    context: Context<Query>,
    words: readonly string[],
  ) => ComputedSearch<Item> | Promise<ComputedSearch<Item>>;
  /** `everyItem` loads all that the list would show. */
  readonly csv?: (context: Context<Query>, everyItem: () => Promise<Item[]>) => Promise<Response>;
}

/** Makes the endpoints of one kind of record. A feature takes those that it wants. */
export interface Resource<P extends TablePolicy, Row, Item> {
  readonly records: Records<Row, P["actions"][number], Item>;
  list<Query extends ListQuery = ListQuery>(options?: ListOptions<Query, Item>): Endpoint<Query, Page<Item>>;
  read(options?: Options): Endpoint<unknown, Item>;
  create<Input>(
    input: z.ZodType<Input>,
    run: (context: Writing<P, Input>) => Saved<Item>,
    options?: Options,
  ): Endpoint<Input, Item>;
  update<Input>(
    input: z.ZodType<Input>,
    run: (context: Changing<P, Input, Row>) => Saved<Item>,
    options?: ChangeOptions,
  ): Endpoint<Input, Item>;
  delete(
    run: (context: Changing<P, unknown, Row>) => PromiseLike<unknown>,
    options?: ChangeOptions,
  ): Endpoint<unknown, void>;
  /** `POST orders/[id]/approve`, for the policy's action of that name. */
  action(
    name: P["actions"][number],
    run: (context: Changing<P, unknown, Row>) => Saved<Item>,
    options?: Options,
  ): Endpoint<unknown, Item>;
}

export function resource<
  P extends TablePolicy,
  Item extends object,
  const Include extends IncludeOf<P> = never,
  Computed = unknown,
  const Related extends RelatedOf<P> = never,
>(
  policy: P,
  options: ResourceOptions<P, Item, Include, Computed, Related>,
): Resource<P, RowOf<P, Include> & Computed, Item> {
  declareWrites(policy, options);
  // The casts are safe because the options are typed against the model, and rows are only passed along from here.
  return anyResource(policy as unknown as AnyTablePolicy, options as never) as never;
}

type Handler = (context: never) => PromiseLike<unknown>;
type AnyOptions = Pick<
  ResourceOptions<TablePolicy, object, never, unknown, never>,
  "path" | "item" | "section" | "parent"
> &
  AnyTableOptions &
  Omit<Presentation<object>, "show"> &
  Partial<Pick<Presentation<object>, "show">>;

function anyResource(policy: AnyTablePolicy, options: AnyOptions): Resource<TablePolicy, object, object> {
  const { path, item, section, parent, compute } = options;
  const { type, model } = policy;
  const { key: columns, columns: stored } = factsOf(policy.schema, model);
  if ("version" in stored && policy.version === undefined && policy.actions.includes("update")) {
    throw new TypeError(`${model} has a version column. Name it in the ${type} policy: { version: "version" }.`);
  }
  // A compound key starts with the tenant.
  const key = columns.at(-1) ?? "id";
  const fields = Object.keys(item.shape).filter((name) => name in stored && name !== "id");
  const show = (row: object, caller: Caller): object => ({ ...columnsOf(row, fields), ...options.show?.(row, caller) });
  const records = recordsOf(policy, scopedTable(policy, key, options), { ...options, key, show });

  const one = `${path}/[${parent?.param ?? "id"}]`;
  const idIn = ({ id, params }: Context): string => (parent ? (params[parent.param] ?? "") : id);
  /** Unless this is a section, any member gets past the guard, and the policy decides on the record itself. */
  const rules = (action: string, isOpen = !section): Pick<Endpoint, "entry" | "recordRule"> => {
    const recordRule = canSome(policy, action);
    return { recordRule, entry: isOpen ? members : recordRule };
  };
  const call = async (run: Handler, context: Context, record?: object): Promise<object> =>
    (await run({ ...context, db: context.db.$using(policy, compute as never), record } as never)) as object;
  const reply = async ({ caller }: Context, { shownOnce, ...row }: { shownOnce?: object }): Promise<object> => ({
    ...(await records.itemAfterWrite(caller, row)),
    ...shownOnce,
  });

  /** Answers 404, 403 or 412, in that order, before it calls the handler. */
  const change =
    (action: string, run: Handler, checksItself = false) =>
    async (context: Context): Promise<object> => {
      const { caller, input, version } = context;
      const target = { id: idIn(context), scope: await parent?.where(context) };
      if (!checksItself) {
        const ruled = columnsOf(input as object, policy.fields);
        const changes = Object.keys(ruled).length > 0 ? ruled : undefined;
        return call(run, context, await records.require(caller, action, { ...target, version }, changes));
      }
      const record = await records.require(caller, "view", target);
      const result = await call(run, context, record);
      checkVersion((record as { version?: number }).version, version);
      return result;
    };

  return {
    records,
    list<Query extends ListQuery>({
      where,
      suggest,
      searchAlso,
      searchComputed,
      csv,
      ...more
    }: ListOptions<Query, object> = {}) {
      const run = async (context: Context<Query>): Promise<Page<object>> => {
        const scope = { ...(await parent?.where(context)), ...where?.(context) };
        const { caller, input } = context;
        const words = searchWords(input.q);
        if (words.length > 0 && searchComputed) {
          return scanForWords(records, caller, scope, input, await searchComputed(context, words));
        }
        const matching =
          searchAlso && eachWord(words, (word) => ({ OR: [records.searchIn(word), ...searchAlso(word)] }));
        return records.list(caller, { ...input, matching }, scope, suggest?.(context));
      };
      const everyItem = (context: Context<Query>) => () =>
        everyPage((page) => run({ ...context, input: { ...context.input, ...page } }));
      return endpoint<Query, Page<object>>(`GET ${path}`, {
        summary: `List ${path}`,
        ...rules("view", parent !== undefined),
        input: listQuery as z.ZodType as z.ZodType<Query>,
        output: pageOf(item),
        run,
        csv: csv && ((context) => csv(context, everyItem(context))),
        ...more,
      });
    },
    read: (more) =>
      endpoint(`GET ${one}`, {
        summary: `Read one ${type}`,
        ...rules("view"),
        output: item,
        run: async (context) => records.read(context.caller, idIn(context), await parent?.where(context)),
        ...more,
      }),
    create: (input, handler, more) => {
      const run = async (context: Context): Promise<object> => {
        await parent?.where(context);
        return call(handler, context);
      };
      return endpoint(`POST ${path}`, {
        summary: `Create one ${type}`,
        ...rules("create", false),
        input,
        output: item,
        status: 201,
        run,
        reply,
        ...more,
      });
    },
    update: (input, handler, { checksItself, ...more } = {}) => {
      const run = change("update", handler, checksItself);
      return endpoint(`PATCH ${one}`, {
        summary: `Change one ${type}`,
        ...rules("update"),
        input,
        output: item,
        run,
        reply,
        ...more,
      });
    },
    delete: (handler, { checksItself, ...more } = {}) => {
      const run = async (context: Context): Promise<void> => {
        await change("delete", handler, checksItself)(context);
      };
      return endpoint(`DELETE ${one}`, { summary: `Delete one ${type}`, ...rules("delete"), run, ...more });
    },
    action: (name, handler, more) => {
      const summary = `${name.replace(/^./, (letter) => letter.toUpperCase())} one ${type}`;
      return endpoint(`POST ${one}/${name}`, {
        summary,
        ...rules(name),
        output: item,
        run: change(name, handler),
        reply,
        ...more,
      });
    },
  };
}

/** Those of these fields that a row has, with dates as JSON has them. */
function columnsOf(row: object, fields: readonly string[]): object {
  const picked: Record<string, unknown> = {};
  for (const name of fields) {
    const value: unknown = Reflect.get(row, name);
    if (value !== undefined) picked[name] = value instanceof Date ? value.toISOString() : value;
  }
  return picked;
}
