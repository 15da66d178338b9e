import { parse } from "@/lib/base/input";
import { LIMITS } from "@/lib/base/limits";
import { orgPath } from "@/lib/base/paths";
import { setStatus } from "@/lib/base/response-status";
import { catalog } from "@/lib/features/catalog";
import type { PickerOptions } from "@/lib/features/choices/schema";
import { type PickerQuery, loadPickerOptions } from "@/lib/features/choices/search";
import type { ChoiceKind } from "@/lib/features/choices/sources";
import {
  type Context,
  type Endpoint,
  type ListQuery,
  type Page,
  type Params,
  mayUse,
  requireUse,
} from "@/lib/resources";
import { canOpenPage } from "./locate";
import { type Query, filterErrors, knownTo } from "./page-query";

/** What a page is given. */
export interface PageContext extends Pick<Context, "caller" | "db" | "params" | "id"> {
  readonly query: Query;
  /** The address of a page in this organization. */
  readonly href: (path: string) => string;
  /** The same address, or undefined if that page would refuse the caller. A `Link` without an address is plain text. */
  readonly linkTo: (path: string) => string | undefined;
  /**
   * Reads through another endpoint, exactly as the API would. The input defaults to the page's query. A list whose search
   * or filter is invalid comes back empty and with `errors`, for `<Listing>` to show beside its form.
   */
  readonly load: <Input, Output>(endpoint: Endpoint<Input, Output>, input?: object, params?: Params) => Promise<Output>;
  /** What a picker starts with. It searches the rest on the server. */
  readonly pickerOptions: (kind: ChoiceKind, options?: PickerQuery) => Promise<PickerOptions>;
  /** All of a short list, up to `LIMITS.choices` items. Empty if the caller may not use the list. */
  readonly choices: <Item>(list: Endpoint<ListQuery, Page<Item>>) => Promise<Item[]>;
  /** Whether the caller may use an endpoint. */
  readonly may: (endpoint: Endpoint) => boolean;
}

export function pageContext(given: Pick<Context, "caller" | "db" | "params" | "headers">, query: Query): PageContext {
  const { caller, db, params } = given;
  const read = <Input, Output>(endpoint: Endpoint<Input, Output>, input: Input, at = params): Promise<Output> =>
    endpoint.handle({ ...given, input, id: at.id ?? "", params: at, catalog });
  return {
    caller,
    db,
    params,
    query,
    id: params.id ?? "",
    href: (path) => orgPath(params.org, path),
    linkTo: (path) => (canOpenPage(caller, orgPath(params.org, path)) ? orgPath(params.org, path) : undefined),
    pickerOptions: (kind, options) => loadPickerOptions(caller, catalog, kind, options),
    may: (endpoint) => mayUse(caller, endpoint, params),
    choices: async (list) => (mayUse(caller, list) ? (await read(list, { limit: LIMITS.choices })).items : []),
    load: async (endpoint, input = knownTo(endpoint.input, query), more = {}) => {
      if (endpoint.writes) throw new Error(`A page may only read, and ${endpoint.route} writes.`);
      requireUse(caller, endpoint, { ...params, ...more });
      const errors = filterErrors(endpoint.input, input);
      if (errors.length === 0) return read(endpoint, parse(endpoint.input, input), { ...params, ...more });
      setStatus(given.headers, 400);
      return { items: [], next: null, errors } as never;
    },
  };
}
