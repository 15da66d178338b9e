import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { processWide } from "./process-wide";

// A Next.js page cannot set its status except by throwing, and what it throws is drawn only by a script.
// So the server that owns the socket lends each page's response, under an id that it writes into the request.

const HEADER = "x-keyward-response";

const responses = processWide("responses", () => new Map<string, ServerResponse>());

/** For the server, with each request. Navigations and actions that a script sends have no use for it. */
export function registerResponse(request: IncomingMessage, response: ServerResponse): void {
  const { headers, url = "" } = request;
  headers[HEADER] = "";
  if (headers.rsc || headers["next-action"] || /^\/(api|_next)\//.test(url)) return;
  const id = (headers[HEADER] = randomUUID());
  responses.set(id, response);
  response.once("close", () => responses.delete(id));
}

/** For a page. False if it has no response to set the status of, as under `next start`. */
export function setStatus(request: Headers, status: number): boolean {
  const response = responses.get(request.get(HEADER) ?? "");
  if (response === undefined || response.headersSent) return false;
  response.statusCode = status;
  return true;
}
