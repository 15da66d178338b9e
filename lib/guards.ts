import { headers } from "next/headers";
import type { ReactNode } from "react";
import { z } from "zod";
import type { Caller } from "@/lib/access";
import { type ActionRefusal, createGuards } from "@/lib/authz-next";
import type { Page } from "@/lib/authz-next/page";
import type { RouteHandler } from "@/lib/authz-next/route";
import { LIMITS } from "@/lib/base/limits";
import { signInPath } from "@/lib/base/origin";
import { setStatus } from "@/lib/base/response-status";
import { challengeFor } from "@/lib/requests/challenge";
import {
  auditRefusal,
  checkRequest,
  endpointOf,
  entryOf,
  getCaller,
  paramsOfForm,
  requiredOrigin,
} from "@/lib/requests/checks";
import type { FormMeta } from "@/lib/requests/form-input";
import type { FormAction, Outcome } from "@/lib/requests/form-state";
import { type Then, answerForm, submitForm } from "@/lib/requests/forms";
import { type RouteContext, serveJson } from "@/lib/requests/json";
import { type PageContext, pageContext } from "@/lib/requests/page-context";
import { queryOf } from "@/lib/requests/page-query";
import { paramsFromNext } from "@/lib/requests/params";
import { toProblem } from "@/lib/requests/to-problem";
import { forCaller } from "@/lib/requests/view/for-caller";
import { renderProblem } from "@/lib/requests/view/refusal";
import { type Endpoint, type Params, isPublic } from "@/lib/resources";
import { scopeOptions } from "@/lib/writes/db";

// Every page, route method and server action is made by a guard from this file, or the build fails.

const guards = createGuards({
  ...scopeOptions(),
  getCaller,
  requiredOrigin,
  checkRequest,
  toProblem: (error, caller, request) => toProblem(error, caller, endpointOf(request)),
  onRefusal: auditRefusal,
  challenge: (problem, request) => challengeFor(problem, request.headers, endpointOf(request)),
  renderProblem,
  setStatus: (status, request) => setStatus(request.headers, status),
  signInUrl: signInPath,
  maxBodyBytes: LIMITS.bodyBytes,
  readBodyFirst: true,
});

export const { precheck } = guards;

const anyVisitor = isPublic("it protects nothing");

/** For a layout, which may use the caller to choose a frame, but never to protect its page. */
export async function currentCaller(params: Params | Promise<Params> = {}): Promise<Caller> {
  return (await guards.getContext(anyVisitor, params)).caller;
}

/**
 * Checks the endpoint's entry rule. `render` then calls `load(endpoint)` for the record, which is where its policy is
 * applied. It fetches all that it shows before it returns: once streaming has begun, the status is 200 whatever happens.
 */
export function page(endpoint: Endpoint, render: (context: PageContext) => ReactNode | Promise<ReactNode>): Page {
  return guards.page(entryOf(endpoint), async ({ caller, db, params, searchParams }) => {
    const given = { caller, db, params: paramsFromNext(params), headers: await headers() };
    return forCaller(caller, await render(pageContext(given, queryOf(searchParams))));
  });
}

/**
 * Runs the endpoint's handler on a form's fields. `then` only says what the browser does next; by default it stays on
 * the page. An action is a public POST route that anyone can replay, so it passes the same checks as the API route.
 */
export function action<Input, Output, Data = never>(
  endpoint: Endpoint<Input, Output>,
  then: Then<Input, Output, Data> = () => ({}),
): FormAction<Data> {
  const guarded = guards.action(
    entryOf(endpoint),
    {
      args: [z.custom<FormData>(), z.custom<FormMeta>()],
      params: (_form, meta) => paramsOfForm(meta as FormMeta, endpoint),
      refused: (refusal) => refusal,
      signIn: false,
    },
    ({ caller, db }, form, meta): Promise<Outcome<Data> | ActionRefusal> =>
      submitForm(endpoint, then, { caller, db, form, meta }),
  );
  return (_previous, form) => answerForm(form, guarded);
}

/** `export const PATCH = route(posts.update)` serves JSON. With `serve`, the route builds its own response. */
export function route(
  endpoint: Endpoint,
  serve: (context: RouteContext) => Response | Promise<Response> = (context) => serveJson(endpoint, context),
): RouteHandler {
  return guards.route(entryOf(endpoint), (context) => serve({ ...context, params: paramsFromNext(context.params) }));
}
