import type { IncomingMessage, ServerResponse } from "node:http";
import { tooLarge } from "@/lib/authz-next/body";
import { problemResponse } from "@/lib/authz-next/responses";
import { LIMITS } from "@/lib/base/limits";
import { Problem } from "@/lib/base/problem";
import { registerResponse } from "@/lib/base/response-status";
import { type Settings, isLoopback } from "@/lib/base/settings";

const LINGER_MS = 2000;

/** The few checks that need the socket, which Next.js does not show to an app. Returns false once it has refused. */
export function acceptRequest(
  request: IncomingMessage,
  response: ServerResponse,
  { demo, trustProxy }: Settings,
): boolean {
  const refuse = (problem: Problem): false => {
    void send(response, problem);
    return false;
  };
  // DNS rebinding: any site can point its own name at 127.0.0.1, and could then use the demo.
  if (demo && !isLoopback(URL.parse(`http://${request.headers.host}`)?.hostname ?? "")) {
    return refuse(new Problem(421, "The demo answers only to localhost."));
  }
  if (!decodable(request.url?.split("?")[0] ?? ""))
    return refuse(new Problem(400, "The address has a broken percent-escape."));
  if (!trustProxy || !request.headers["x-forwarded-for"])
    request.headers["x-forwarded-for"] = request.socket.remoteAddress;

  registerResponse(request, response);

  const overflow = (): false => {
    // Closing at once would reset the connection before the client has read why.
    setTimeout(() => request.complete || request.socket.destroy(), LINGER_MS).unref();
    return refuse(tooLarge(LIMITS.bodyBytes));
  };
  if (Number(request.headers["content-length"]) > LIMITS.bodyBytes) return overflow();
  if (request.headers["transfer-encoding"]) limitChunks(request, overflow);
  return true;
}

/** With a proxy file, Next.js waits for the end of a body before it answers, and a chunked body need never end. */
function limitChunks(request: IncomingMessage, overflow: () => void): void {
  const push = request.push.bind(request);
  let size = 0;
  request.push = (chunk: Buffer | null) => {
    if (size > LIMITS.bodyBytes) return true;
    size += chunk?.length ?? 0;
    if (size <= LIMITS.bodyBytes) return push(chunk);
    overflow();
    return true;
  };
}

function decodable(path: string): boolean {
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    return false;
  }
}

async function send(response: ServerResponse, problem: Problem): Promise<void> {
  const reply = problemResponse(problem);
  const body = await reply.text();
  if (!response.headersSent) response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(body);
}
