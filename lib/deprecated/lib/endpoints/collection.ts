import type { z } from "zod";
import type { AnyPolicy, Caller } from "@/lib/access";
import { type ListQuery, type Page, listQuery, pageOf } from "@/lib/resources/paging";
import { type Endpoint, type Service, endpoint } from "./endpoint";
import { type Entry, maySome, members } from "./gate";

export {
  /** @deprecated Use `pagesOf` from `@/lib/resources/catalog`. */
  pagesOf,
} from "@/lib/resources/catalog";

/** The read methods of a table's `Records`. */
export interface Source<Item> {
  list(caller: Caller, query: ListQuery): Promise<Page<Item>>;
  read(caller: Caller, id: string): Promise<Item>;
}

/** The usual endpoints of a collection. A feature takes those that it wants. */
export interface Collection<Item> {
  list(source: Source<Item>): Endpoint<ListQuery, Page<Item>>;
  read(source: Source<Item>, entry?: Entry): Endpoint<unknown, Item>;
  create<Input>(input: z.ZodType<Input>, run: Service<Input, Item>): Endpoint<Input, Item>;
  update<Input>(input: z.ZodType<Input>, run: Service<Input, Item>): Endpoint<Input, Item>;
  delete(run: Service<unknown, void>): Endpoint<unknown, void>;
}

export interface CollectionOptions {
  /**
   * If true, the guard returns a 403 to anyone who can't do the action to any record. Otherwise every member reaches an
   * item's service, which returns a 404 for a record that they may not read.
   */
  readonly section?: boolean;
}

/** @deprecated Use `resource` from `@/lib/resources/resource`. */
export function collection<Item>(
  path: string,
  policy: AnyPolicy,
  item: z.ZodType<Item>,
  { section = false }: CollectionOptions = {},
): Collection<Item> {
  const { type } = policy;
  const one = `${path}/[id]`;
  const toItem = (action: string): Record<"entry" | "about", Entry> => {
    const about = maySome(policy, action);
    return { about, entry: section ? about : members };
  };
  return {
    list: (source) =>
      endpoint(`GET ${path}`, {
        summary: `List ${path}`,
        entry: maySome(policy, "view"),
        input: listQuery,
        output: pageOf(item),
        run: (caller, { input }) => source.list(caller, input),
      }),
    create: (input, run) =>
      endpoint(`POST ${path}`, {
        summary: `Create one ${type}`,
        entry: maySome(policy, "create"),
        input,
        output: item,
        status: 201,
        run,
      }),
    read: (source, entry = toItem("view").entry) =>
      endpoint(`GET ${one}`, {
        summary: `Read one ${type}`,
        ...toItem("view"),
        entry,
        output: item,
        run: (caller, { id }) => source.read(caller, id),
      }),
    update: (input, run) =>
      endpoint(`PATCH ${one}`, { summary: `Change one ${type}`, ...toItem("update"), input, output: item, run }),
    delete: (run) => endpoint(`DELETE ${one}`, { summary: `Delete one ${type}`, ...toItem("delete"), run }),
  };
}
