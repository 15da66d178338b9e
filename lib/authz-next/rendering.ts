import { headers } from "next/headers";
import { cache } from "react";
import { Problem } from "../authz";
import { RETURN_TO_HEADER } from "./addresses";
import type { Setup } from "./guard-setup";
import { letNextShow } from "./interrupts";
import { leavePrerender } from "./next-internals";
import { type AppOptions, type EntryRequest, callerOf, checksFor, signInRedirect } from "./options";
import type { CallerParams } from "./params";
import { type Reading, readOnce } from "./read-once";
import { type Checks, type GuardedRequest, reportRefusal } from "./run-guarded";

/** What the pages, layouts, components and metadata of one request share. */
export interface Rendering<Caller> {
  readonly readings: Reading<Caller | null>[];
  /** The params of each guarded page. With parallel routes there can be several. */
  readonly pageParams: CallerParams[];
  /** The messages of the refusals that `onRefusal` has been given. */
  readonly reported: Set<string>;
}

export interface RenderTools<Caller> {
  /** React keeps it for one render on the server. Anywhere else, as in an action, there is none. */
  current(): Rendering<Caller> | undefined;
  request(kind?: GuardedRequest["kind"]): Promise<GuardedRequest>;
  callerFor(request: GuardedRequest, params: CallerParams | undefined): Promise<Caller | null>;
  checks(
    request: GuardedRequest & Partial<EntryRequest>,
    requireAccess: (caller: Caller | null) => void,
  ): Checks<Caller | null>;
  signInUrl(request: GuardedRequest): string;
  /** For a refusal that no guard will catch, because a nested component is about to throw it. */
  showRefusal(error: unknown, request: GuardedRequest, caller: Caller | null | undefined): Promise<void>;
}

export function renderTools<Caller extends object, Db>({ options }: Setup<Caller, Db>): RenderTools<Caller> {
  const rendering = cache((): Rendering<Caller> => ({ readings: [], pageParams: [], reported: new Set() }));

  function current(): Rendering<Caller> | undefined {
    const found = rendering();
    return found === rendering() ? found : undefined;
  }

  function signInUrl({ headers }: GuardedRequest): string {
    return signInRedirect(options, headers, headers.get(RETURN_TO_HEADER));
  }

  function callerFor({ kind, headers }: GuardedRequest, known?: CallerParams): Promise<Caller | null> {
    return readOnce(current()?.readings ?? [], known, (params) => callerOf(options, headers, { kind, params }));
  }

  /** A page, its layout and its metadata often meet the same refusal. */
  const reportOnce: AppOptions<Caller>["onRefusal"] = (problem, caller, request) => {
    const reported = current()?.reported;
    if (reported?.has(problem.message)) return;
    reported?.add(problem.message);
    return options.onRefusal?.(problem, caller, request);
  };

  const checks: RenderTools<Caller>["checks"] = (request, requireAccess) =>
    checksFor({ ...options, onRefusal: reportOnce }, request, requireAccess, () => callerFor(request, request.params));

  return {
    current,
    callerFor,
    checks,
    signInUrl,
    async request(kind = "page") {
      await leavePrerender();
      return { kind, method: kind === "page" ? "GET" : "POST", headers: await headers() };
    },
    async showRefusal(error, request, caller) {
      if (!(error instanceof Problem)) return;
      const ofRequest = checks(request, () => undefined);
      const problem = await ofRequest.toProblem(error, caller);
      letNextShow(error, problem, problem.status === 401 ? signInUrl(request) : undefined);
      await reportRefusal(ofRequest, problem, caller);
    },
  };
}
