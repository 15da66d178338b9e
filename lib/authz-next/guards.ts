import type { Metadata, ResolvingMetadata } from "next";
import type { ReactNode } from "react";
import type { Condition, Problem, anyone } from "../authz";
import type { Action } from "./action";
import type { OwnSignature } from "./action-guard";
import type { Body } from "./body";
import type { Endpoint } from "./endpoint";
import type { Schema } from "./input";
import type { Awaitable, EntryRequest } from "./options";
import type { Page, RawParams } from "./page";
import type { Proxy } from "./proxy";
import type { GuardedProxyOptions } from "./proxy-guard";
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

type OnPage<Given, Params> = Given & { readonly params: Params; readonly searchParams: RawParams };

type PageGuard<Entry, Given> = <Params = Segments>(
  entry: Entry,
  render: (context: OnPage<Given, Params>) => ReactNode | Promise<ReactNode>,
) => Page;

type PageOfEndpoint = <Data, Given>(
  endpoint: Endpoint<unknown, Data, Given>,
  render: (context: OnPage<Given, Segments> & { readonly data: Data }) => ReactNode | Promise<ReactNode>,
) => Page;

type GenerateMetadata<Result> = (props: { params: Promise<RawParams> }) => Promise<Result>;

interface WithParent {
  readonly parent: ResolvingMetadata;
}

type MetadataGuard<Entry, Given> = <Params = Segments, Result = Metadata>(
  entry: Entry,
  make: (context: OnPage<Given, Params> & WithParent) => Awaitable<NoInfer<Result>>,
) => GenerateMetadata<Result>;

type MetadataOfEndpoint = <Data, Given>(
  endpoint: Endpoint<unknown, Data, Given>,
  make: (context: OnPage<Given, Segments> & WithParent & { readonly data: Data }) => Awaitable<Metadata>,
) => GenerateMetadata<Metadata>;

type Run<Given, Input, Data> = (context: Given & { readonly input: Input }) => Data | Promise<Data>;

type SentTo<Schemas> = {
  -readonly [At in keyof Schemas]: Schemas[At] extends Schema<infer Sent, unknown> ? Sent : never;
};

type Checked<Schemas> = {
  -readonly [At in keyof Schemas]: Schemas[At] extends Schema<unknown, infer Input> ? Input : never;
};

/** The last arguments may be left out if they may be undefined. */
type WithOptionalEnd<Args extends unknown[]> = Args extends [...infer First, infer Last]
  ? undefined extends Last
    ? Args | WithOptionalEnd<First>
    : Args
  : Args;

interface ActionGuard<Entry, Given> {
  <Data>(entry: Entry, run: Run<Given, undefined, Data>): Action<void, Data>;
  <const Schemas extends readonly Schema[], Result>(
    entry: Entry,
    signature: OwnSignature<Schemas, NoInfer<Result>>,
    run: (context: Given, ...args: Checked<Schemas>) => Awaitable<Result>,
  ): (...args: WithOptionalEnd<SentTo<Schemas>>) => Promise<Result>;
  <Sent, Input, Data>(entry: Entry, schema: Schema<Sent, Input>, run: Run<Given, Input, Data>): Action<Sent, Data>;
}

type Serve<Given, Params, Input> = (
  context: Given & {
    readonly request: Request;
    /** What the guard has read of the request, for a schema or for `readBodyFirst`. */
    readonly body: Body | null;
    readonly params: Params;
    readonly input: Input;
  },
) => unknown;

interface RouteGuard<Entry, Given> {
  <Params = Segments>(entry: Entry, serve: Serve<Given, Params, undefined>): RouteHandler;
  <Input, Params = Segments>(
    entry: Entry,
    schema: Schema<unknown, Input>,
    serve: Serve<Given, Params, Input>,
  ): RouteHandler;
  /** TypeScript infers no type argument once it is given one, so name the input too: `route<{ id: string }, Input>`. */
  <Params extends RawParams, Input = Readonly<Record<string, unknown>>>(
    entry: Entry,
    schema: Schema<unknown, Input>,
    serve: Serve<Given, Params, Input>,
  ): RouteHandler;
}

interface EndpointMaker<Entry, Given> {
  <Data>(entry: Entry, run: Run<Given, undefined, Data>): Endpoint<void, Data, Given>;
  <Sent, Input, Data>(
    entry: Entry,
    schema: Schema<Sent, Input>,
    run: Run<Given, Input, Data>,
  ): Endpoint<Sent, Data, Given>;
}

type GetContext<Entry, Given> = (entry: Entry, params?: Awaitable<RawParams>) => Promise<Given>;

type Visit<Db, Params, Result> = (context: {
  readonly db: Db;
  readonly params: Params;
  /** One of the ids from `generateSitemaps` or `generateImageMetadata`. */
  readonly id: string | undefined;
}) => Awaitable<Result>;

type Visited<Result> = (...args: unknown[]) => Promise<Result>;

/** The overloads differ in the result that they expect when only `Params` is given. */
interface VisitorGuard<Db> {
  <Params = Segments, Result = Metadata>(run: Visit<Db, Params, Result>): Visited<Result>;
  <Params>(run: Visit<Db, Params, ReactNode>): Visited<ReactNode>;
  <Params>(run: Visit<Db, Params, Response>): Visited<Response>;
}

/** Each guard takes an entry rule first. With `anyone` the caller may be null. With any other rule it never is. */
export interface Guards<Caller, Db> {
  /** `export default page(signedIn, async ({ db, params }) => …)` */
  readonly page: PageOfEndpoint &
    PageGuard<Public, Context<Caller | null, Db>> &
    PageGuard<Condition<Caller>, Context<Caller, Db>>;
  /** `export const generateMetadata = metadata(signedIn, async ({ db, params }) => ({ title: … }))` */
  readonly metadata: MetadataOfEndpoint &
    MetadataGuard<Public, Context<Caller | null, Db>> &
    MetadataGuard<Condition<Caller>, Context<Caller, Db>>;
  /** `export const rename = action(signedIn, schema, async ({ db, input }) => …)` */
  readonly action: (<Sent, Data>(endpoint: Endpoint<Sent, Data>) => Action<Sent, Data>) &
    ActionGuard<Public, Context<Caller | null, Db>> &
    ActionGuard<Condition<Caller>, Context<Caller, Db>>;
  /** `export const GET = route(anyone, ({ db }) => …)`. Return a Response, data to send as JSON, or nothing for 204. */
  readonly route: ((endpoint: Endpoint) => RouteHandler) &
    RouteGuard<Public, Context<Caller | null, Db>> &
    RouteGuard<Condition<Caller>, Context<Caller, Db>>;
  /** `const readPost = endpoint(anyone, schema, ({ db, input }) => …)`, for `page`, `action` and `route` alike. */
  readonly endpoint: EndpointMaker<Public, Context<Caller | null, Db>> &
    EndpointMaker<Condition<Caller>, Context<Caller, Db>>;
  /** `const { caller, db } = await getContext()`, in any server component, or in anything that a guard calls. */
  readonly getContext: (() => Promise<Context<Caller | null, Db>>) &
    GetContext<Public, Context<Caller | null, Db>> &
    GetContext<Condition<Caller>, Context<Caller, Db>>;
  /** `export default forVisitors(({ db }) => …)`, for a sitemap, an image or a static page. It reads no request. */
  readonly forVisitors: VisitorGuard<Db>;
  /** The `db` of a signed-out visitor. It is the same for everyone, so it works in a "use cache" function. */
  readonly asVisitor: () => Db;
  /** Optional, for proxy.ts: `export default proxy({ requireSignIn: ["/drafts"] })` */
  readonly proxy: (options?: GuardedProxyOptions<Caller>) => Proxy;

  /** For a proxy of your own: the refusal that a guard with this entry rule would give. `more` may throw another. */
  readonly precheck: (request: EntryRequest, more?: () => void) => Promise<Problem | undefined>;
}
