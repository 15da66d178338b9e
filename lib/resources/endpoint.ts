import { z } from "zod";
import { type AnyPolicy, type Caller, allow, anyone, authz } from "@/lib/access";
import { type Route, routeLimits, splitRoute } from "@/lib/access/route-limits";
import type { SeenVersion } from "@/lib/authz-prisma";
import { transaction } from "@/lib/db/prisma";
import { type Db, dbFor } from "@/lib/writes/db";
import { write } from "@/lib/writes/write";
import type { Catalog } from "./catalog";
import type { EntryRule } from "./entry-rules";
import { isInOrganization, mayUse } from "./may-use";

export type Params = Readonly<Record<string, string>>;

/** What a handler is given, whether a page, a server action or an API route has called it. */
export interface Context<Input = unknown> {
  readonly caller: Caller;
  /** Prisma, scoped to the caller. */
  readonly db: Db;
  /** Already checked against the endpoint's schema. */
  readonly input: Input;
  /** The `[id]` of the address, or "" when it has none. */
  readonly id: string;
  readonly params: Params;
  /** The version of the record that the caller last saw, if they said. */
  readonly version?: SeenVersion;
  readonly headers: Headers;
  /** Every registered feature, for the features that describe or inspect the others. */
  readonly catalog: Catalog;
}

/** One thing that a caller can do. Its page, its server action and its API route share this definition. */
export interface Endpoint<Input = unknown, Output = unknown> {
  /** Below the organization (`GET posts/[id]`), or from the root if it starts with a slash. */
  readonly route: Route;
  readonly summary: string;
  readonly entry: EntryRule;
  /** The check that the handler makes on the record, if the entry rule is wider. Menus and the explorer read it. */
  readonly recordRule: EntryRule;
  /** For a record that the address describes in full, such as a report. The guard then checks `recordRule` on it. */
  readonly recordAt?: (params: Params) => object;
  /** The addresses that such a rule tells apart, for tools that list who can use what. */
  readonly variants?: readonly Params[];
  readonly writes: boolean;
  /** Outside the demo, its address answers like one that nothing serves. */
  readonly onlyInDemo?: true;
  /** Another route that serves the same data. Its route rules and token scopes apply to this route too. */
  readonly sameDataAs?: Route;
  /** Route rules, token scopes and the read-only view. */
  readonly limits: AnyPolicy;
  /** The JSON body, or the query of a GET. Without one, no field is accepted. */
  readonly input: z.ZodType<Input>;
  /** The JSON reply, or the media type of one that is not JSON. Without one, the status is 204. */
  readonly output: z.ZodType<Output> | string;
  readonly status: 200 | 201 | 204;
  /** The status for a body that is not JSON, where a standard requires one other than 415. */
  readonly notJsonStatus?: 400;
  /** For a page with no API route behind it: throws a 400 for a query that the page cannot answer. */
  readonly readQuery?: (query: Params, catalog: Catalog) => unknown;
  /** Serves `?format=csv`. It is the same route as the JSON, so the same route rules and token scopes apply. */
  csv?(this: void, context: Context<Input>): Promise<Response>;
  /** Runs the handler. A guard has checked the caller and the input. */
  handle(this: void, context: Context<Input>): Promise<Output>;
}

export interface Definition<Input, Output> extends Partial<
  Omit<Endpoint<Input, Output>, "route" | "limits" | "handle">
> {
  readonly entry: EntryRule;
  /** The handler. A page, or a route that builds its own response, needs none. */
  readonly run?: (context: Context<Input>) => Promise<Output>;
  /** False for a handler that has slow work to do first, such as hashing. It then calls `write` itself. */
  readonly lock?: false;
  /** Turns a write's result into the reply, once the invariants have made their changes too. */
  readonly reply?: (context: Context<Input>, result: never) => Promise<Output>;
}

export function endpoint<Input = unknown, Output = void>(
  route: Route,
  { run = () => Promise.resolve(undefined as Output), lock, reply, ...given }: Definition<Input, Output>,
): Endpoint<Input, Output> {
  const { entry, sameDataAs, writes = !route.startsWith("GET") } = given;
  const limits = authz.model("route").policy({
    actions: ["use"],
    rules: () => [
      allow("use", "no limit applies", anyone),
      ...[route, ...(sameDataAs ? [sameDataAs] : [])].flatMap((one) => routeLimits(one, "use", writes)),
    ],
  });

  /** The handler's `caller` and `db` are those that hold under the lock. */
  const runLocked = (context: Context<Input>): Promise<Output> =>
    transaction(async () => {
      let first: Context<Input> | undefined;
      const result = await write(context.caller, (caller) => {
        const locked = { ...context, caller, db: dbFor(caller) };
        first ??= locked;
        return run(locked);
      });
      // A second run is without the caller's temporary roles, but those still count for what the reply shows.
      return reply ? reply(first ?? context, result as never) : result;
    });

  const self: Endpoint<Input, Output> = {
    summary: "",
    recordRule: entry,
    input: z.strictObject({}) as z.ZodType as z.ZodType<Input>,
    output: "",
    status: given.output ? 200 : 204,
    ...given,
    route,
    writes,
    limits,
    async handle(context) {
      const result = await (writes && lock !== false && isInOrganization(self) ? runLocked : run)(context);
      return echoesRecord(self) ? (onlyIfReadable(self, context, result as object) as Output) : result;
    },
  };
  return self;
}

/** The fields that the response to a write always includes. */
export const ALWAYS_RETURNED: readonly string[] = ["id", "version", "can", "warning"];

/** Whether an endpoint changes a stored record and answers with it. */
export function echoesRecord(endpoint: Endpoint): boolean {
  return endpoint.writes && endpoint.status === 200 && isInOrganization(endpoint);
}

/** A caller who may change a record but not GET it gets back only what they sent, or an empty PATCH would be a read. */
function onlyIfReadable({ route }: Endpoint, { caller, input, catalog }: Context, result: object): object {
  // `orders/[id]/approve` answers with the record at `orders/[id]`.
  const path = splitRoute(route).path.replace(/\]\/[\w-]+$/, "]");
  if (catalog.api.some((read) => read.route === `GET ${path}` && mayUse(caller, read))) return result;
  const returned = [...ALWAYS_RETURNED, ...Object.keys(input as object)];
  return Object.fromEntries(Object.entries(result).filter(([name]) => returned.includes(name)));
}
