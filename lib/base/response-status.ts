import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { processWide } from "./process-wide";

// A Next.js page can't set its status except by throwing, and what it throws is rendered only by JavaScript. So our own
// server registers each page's response under an id, and passes that id to the page in a request header.

const HEADER = "x-keyward-response";

const responses = processWide("responses", () => new Map<string, ServerResponse>());

/** The server calls this for each request. Client-side navigations and actions don't need a status, and are skipped. */
export function registerResponse(request: IncomingMessage, response: ServerResponse): void {
  const { headers, url = "" } = request;
  headers[HEADER] = "";
  if (headers.rsc || headers["next-action"] || /^\/(api|_next)\//.test(url)) return;
  const id = (headers[HEADER] = randomUUID());
  responses.set(id, response);
  response.once("close", () => responses.delete(id));
}

/** A page calls this. It returns false if no response was registered, as under `next start`. */
export function setStatus(request: Headers, status: number): boolean {
  const response = responses.get(request.get(HEADER) ?? "");
  if (response === undefined || response.headersSent) return false;
  response.statusCode = status;
  return true;
}
