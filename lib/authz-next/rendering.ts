import { headers } from "next/headers";
import { cache } from "react";
import { Problem } from "../authz";
import { RETURN_TO_HEADER } from "./addresses";
import type { Setup } from "./guard-setup";
import { letNextShow } from "./interrupts";
import { leavePrerender } from "./next-internals";
import { callerOf, checksFor, signInRedirect } from "./options";
import type { CallerParams } from "./params";
import { type Reading, readOnce } from "./read-once";
import { type GuardedRequest, reportRefusal } from "./run-guarded";

/** What the pages, layouts, components and metadata of one request share. */
export interface Rendering<Caller> {
  readonly readings: Reading<Caller | null>[];
  /** The caller of each page that has passed its guard. With parallel routes there can be several. */
  readonly pageCallers: Set<Caller | null>;
}

export interface RenderTools<Caller> {
  /** React keeps it for one render on the server. Anywhere else, as in an action, there is none. */
  current(): Rendering<Caller> | undefined;
  request(kind?: GuardedRequest["kind"]): Promise<GuardedRequest>;
  callerFor(request: GuardedRequest, params: CallerParams | undefined): Promise<Caller | null>;
  signInUrl(request: GuardedRequest): string;
  /** For a refusal that no guard will catch, because a nested component is about to throw it. */
  showRefusal(error: unknown, request: GuardedRequest, caller: Caller | null | undefined): Promise<void>;
}

export function renderTools<Caller extends object, Db>({ options }: Setup<Caller, Db>): RenderTools<Caller> {
  const rendering = cache((): Rendering<Caller> => ({ readings: [], pageCallers: new Set() }));

  function current(): Rendering<Caller> | undefined {
    const found = rendering();
    return found === rendering() ? found : undefined;
  }

  function signInUrl({ headers }: GuardedRequest): string {
    return signInRedirect(options, headers, headers.get(RETURN_TO_HEADER));
  }

  return {
    current,
    signInUrl,
    async request(kind = "page") {
      await leavePrerender();
      return { kind, method: kind === "page" ? "GET" : "POST", headers: await headers() };
    },
    callerFor: ({ kind, headers }, known) =>
      readOnce(current()?.readings ?? [], known, (params) => callerOf(options, headers, { kind, params })),
    async showRefusal(error, request, caller) {
      if (!(error instanceof Problem)) return;
      const checks = checksFor(options, request, () => undefined);
      const problem = await checks.toProblem(error, caller);
      letNextShow(error, problem.status === 401 ? signInUrl(request) : undefined);
      await reportRefusal(checks, problem, caller);
    },
  };
}
