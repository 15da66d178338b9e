import type { ReactNode } from "react";
import type { Condition, anyone } from "../authz";
import type { Action } from "./action";
import type { Schema } from "./input";
import type { Page, RawParams } from "./page";
import type { Proxy, ProxyOptions } from "./proxy";
import type { RouteHandler } from "./route";

/** What every guard hands to the code that it protects. */
export interface Context<Caller, Db> {
  readonly caller: Caller;
  /** Prisma, scoped to the caller. */
  readonly db: Db;
}

/** A catch-all segment is a list, so name its type: `page<{ slug: string[] }>(…)`. */
type Segments = Readonly<Record<string, string>>;

type Public = typeof anyone;

type Render<Given, Params> = (
  context: Given & { readonly params: Params; readonly searchParams: RawParams },
) => ReactNode | Promise<ReactNode>;

type Run<Given, Input, Data> = (context: Given & { readonly input: Input }) => Data | Promise<Data>;

type Serve<Given, Params, Input> = (
  context: Given & { readonly request: Request; readonly params: Params; readonly input: Input },
) => unknown;

type PageGuard<Entry, Given> = <Params = Segments>(entry: Entry, render: Render<Given, Params>) => Page;

interface ActionGuard<Entry, Given> {
  <Data>(entry: Entry, run: Run<Given, undefined, Data>): Action<void, Data>;
  <Sent, Input, Data>(entry: Entry, schema: Schema<Sent, Input>, run: Run<Given, Input, Data>): Action<Sent, Data>;
}

interface RouteGuard<Entry, Given> {
  <Params = Segments>(entry: Entry, serve: Serve<Given, Params, undefined>): RouteHandler;
  <Input, Params = Segments>(
    entry: Entry,
    schema: Schema<unknown, Input>,
    serve: Serve<Given, Params, Input>,
  ): RouteHandler;
}

/** Each guard takes an entry rule first. With `anyone` the caller may be null. With any other rule it never is. */
export interface Guards<Caller, Db> {
  /** `export default page(signedIn, async ({ db, params }) => …)` */
  readonly page: PageGuard<Public, Context<Caller | null, Db>> & PageGuard<Condition<Caller>, Context<Caller, Db>>;
  /** `export const rename = action(signedIn, schema, ({ db, input }) => …)` */
  readonly action: ActionGuard<Public, Context<Caller | null, Db>> &
    ActionGuard<Condition<Caller>, Context<Caller, Db>>;
  /** `export const GET = route(anyone, ({ db }) => …)`. Return a Response, data to send as JSON, or nothing for 204. */
  readonly route: RouteGuard<Public, Context<Caller | null, Db>> & RouteGuard<Condition<Caller>, Context<Caller, Db>>;
  /** Optional, for proxy.ts: `export default proxy({ requireSignIn: ["/drafts"] })` */
  readonly proxy: (options?: ProxyOptions) => Proxy;
}
