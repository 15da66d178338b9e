import { type Body, readBody } from "./body";
import { redirectIn } from "./interrupts";
import type { RawParams } from "./page";
import { type Challenge, neverStored, problemResponse } from "./responses";
import { type Checks, runGuarded } from "./run-guarded";

export type RouteHandler = (request: Request, context: { params: Promise<RawParams> }) => Promise<Response>;

export interface RouteSteps<Caller> {
  readonly request: Request;
  /** The largest body to read. If it is unset, the body is left for `serve` to read. */
  readonly maxBodyBytes?: number | undefined;
  readonly challenge?: Challenge;
  /** Returns a Response, data to send as JSON, or nothing for 204. `body` is null if none was read, as for a GET. */
  serve(caller: Caller, body: Body | null): unknown;
}

/** Answers with what `serve` returns, or with the refusal as problem+json. */
export async function serveRoute<Caller>(checks: Checks<Caller>, steps: RouteSteps<Caller>): Promise<Response> {
  const { request, maxBodyBytes, challenge } = steps;
  let body: Body | null = null;
  try {
    // Read the body before authorizing. Otherwise a slow upload could keep using access that has since been revoked.
    const isRead = request.method === "GET" || request.method === "HEAD";
    if (!isRead && maxBodyBytes !== undefined) body = await readBody(request, maxBodyBytes);
  } catch (error) {
    return problemResponse(await checks.toProblem(error, undefined), challenge);
  }
  try {
    const result = await runGuarded(checks, async (caller) => neverStored(toResponse(await steps.serve(caller, body))));
    return result.ok ? result.value : problemResponse(result.problem, challenge);
  } catch (error) {
    const redirect = redirectIn(error);
    if (redirect === undefined) throw error;
    return neverStored(redirect);
  }
}

function toResponse(reply: unknown): Response {
  if (reply instanceof Response) return reply;
  return reply === undefined ? new Response(null, { status: 204 }) : Response.json(reply);
}
