import type { ReactNode } from "react";
import { type Condition, Problem, anyone, unauthenticated } from "../authz";
import { localPath, originOf, withCallbackUrl } from "./addresses";
import type { Cors } from "./cors";
import { duplicateKeyProblem } from "./duplicate-key";
import { basePath } from "./next-internals";
import type { CallerParams } from "./params";
import type { Checks, GuardedRequest } from "./run-guarded";
import { testCalls } from "./test-calls/current";

export type Awaitable<Value> = Value | Promise<Value>;

/** What `getCaller` is told besides the headers. */
export interface CallerRequest {
  /** "page" includes its layouts, components and metadata, and the proxy. */
  readonly kind: GuardedRequest["kind"];
  /** From the URL, or from an action's argument. They say which tenant is meant, never that the user belongs to it. */
  readonly params: CallerParams;
  /** The guard's entry rule. A page has none here, because it shares its caller with its layouts. */
  readonly entry?: Condition<never>;
}

/** What the other options are told of a request. */
export interface EntryRequest extends GuardedRequest {
  readonly params: CallerParams;
  readonly entry: Condition<never>;
}

/** The options that connect the guards to your app. Only `getCaller` is required. */
export interface AppOptions<Caller> {
  /** Who is asking. Null or undefined means signed out. It may throw a `Problem`. Any other error is a 500. */
  readonly getCaller: (headers: Headers, request: CallerRequest) => Awaitable<Caller | null | undefined>;
  /** Throws a `Problem` to refuse a request that has passed its entry rule, as for a token's scopes or a read-only mode. */
  readonly checkRequest?: (caller: Caller | null, request: EntryRequest) => Awaitable<void>;
  /** The origin that a write must come from. Return null for a caller who sent a token, which no browser adds by itself. */
  readonly requiredOrigin?: (caller: Caller | null, request: EntryRequest) => string | null;
  /** The WWW-Authenticate header of a route handler's refusal. */
  readonly challenge?: (problem: Problem, request: EntryRequest) => string | undefined;
  /** The sign-in page, which is given `?callbackUrl=`, or a function that builds its address. next-auth's by default. */
  readonly signInUrl?: string | ((returnTo: string) => string);
  /** The site's public origin. Set it if a reverse proxy does not send X-Forwarded-Host and X-Forwarded-Proto. */
  readonly origin?: string;
  /** The other sites whose scripts may call the route handlers. By default there are none. */
  readonly cors?: Cors;
  /** The largest JSON body that `route` reads for a schema. 1 MiB by default, like a server action's. */
  readonly maxBodyBytes?: number;
  /** Reads every route's body before its caller, and passes it on as `body`. A slow upload then can't outlast a revocation. */
  readonly readBodyFirst?: boolean;
  /** Chooses what the caller is told of an error or a refusal. Undefined leaves that to the guard. */
  readonly toProblem?: (error: unknown, caller: Caller | null, request: EntryRequest) => Problem | undefined;
  /** Renders a page's 400, 403 or 409 in place of `<ProblemView>`. The guard still sets the 403 status. */
  readonly renderProblem?: (problem: Problem, caller: Caller | null, request: EntryRequest) => ReactNode;
  /** For a custom server that can set a page's status. If it returns true, `renderProblem` is given a 404 too. */
  readonly setStatus?: (status: number, request: EntryRequest) => boolean;
  /** Called for each 401, 403 and 404, for example to write an audit log. */
  readonly onRefusal?: (problem: Problem, caller: Caller | null, request: EntryRequest) => Awaitable<void>;
  /** Called for each error that the caller sees only as a 500. `console.error` by default. */
  readonly onError?: (error: unknown, request: EntryRequest) => Awaitable<void>;
}

export async function callerOf<Caller>(
  options: AppOptions<Caller>,
  headers: Headers,
  request: CallerRequest = { kind: "page", params: {} },
): Promise<Caller | null> {
  const standIn = testCalls.getStore()?.standIn;
  if (standIn) return standIn.caller as Caller | null;
  // Not `??`: the `false` from `isValid && user` must not count as a caller.
  return (await options.getCaller(headers, request)) || null;
}

export function ownOrigin<Caller>({ origin }: AppOptions<Caller>, headers: Headers): string {
  return origin ? new URL(origin).origin : (originOf(headers) ?? "http://localhost");
}

/** The address that the browser goes to. `returnTo` comes from the request, so it is cut down to a path in this app. */
export function signInUrl<Caller>(options: AppOptions<Caller>, headers: Headers, returnTo: string | null): string {
  const { signInUrl: url = "/api/auth/signin" } = options;
  const local = localPath(returnTo, ownOrigin(options, headers));
  const path = isInApp(local) ? local : basePath();
  const address = typeof url === "function" ? url(path) : withCallbackUrl(url, path);
  return /^\/(?!\/)/.test(address) && !isInApp(address) ? basePath() + address : address;
}

/** The same for `redirect()`, which adds the `basePath` itself. */
export function signInRedirect<Caller>(options: AppOptions<Caller>, headers: Headers, returnTo: string | null): string {
  const address = signInUrl(options, headers, returnTo);
  return isInApp(address) ? address.slice(basePath().length).replace(/^(?!\/)/, "/") : address;
}

function isInApp(address: string): boolean {
  return address.startsWith(basePath()) && /^([/?#]|$)/.test(address.slice(basePath().length));
}

export function checksFor<Caller>(
  options: AppOptions<Caller>,
  given: GuardedRequest & Partial<EntryRequest>,
  requireAccess: (caller: Caller | null) => void,
  getCaller?: () => Promise<Caller | null>,
): Checks<Caller | null> & { readonly request: EntryRequest } {
  const { onRefusal, onError = (error: unknown): void => console.error(error) } = options;
  const request = { params: {}, entry: anyone, ...given };
  const { kind, headers, params, entry } = request;
  return {
    request,
    getCaller:
      getCaller ?? (() => callerOf(options, headers, kind === "page" ? { kind, params } : { kind, params, entry })),
    requireAccess(caller) {
      requireAccess(caller);
      return options.checkRequest?.(caller, request);
    },
    requiredOrigin(caller) {
      if (options.requiredOrigin) return options.requiredOrigin(caller, request);
      // Next.js checks the origin of a server action itself, and respects `serverActions.allowedOrigins`.
      return kind === "route" ? ownOrigin(options, headers) : null;
    },
    toProblem: async (error, caller) => {
      const chosen = options.toProblem?.(error, caller ?? null, request);
      if (chosen) return chosen;
      // An error from `getCaller` is the app's own fault, whatever its code.
      const duplicate = caller !== undefined && duplicateKeyProblem(error);
      if (duplicate) return duplicate;
      if (!(error instanceof Problem)) {
        await onError(error, request);
        return new Problem(500, "Something went wrong on our side.");
      }
      const signingInMayHelp = !caller && error.status === 403 && error.details.explanation !== undefined;
      return signingInMayHelp ? unauthenticated() : error;
    },
    onRefusal: (problem, caller) => onRefusal?.(problem, caller, request),
    onRefusalWithoutCaller: (problem) => onRefusal?.(problem, null, request),
  };
}
