import { Problem, invalid } from "../authz";
import { assertWhole } from "./cut-body";

export type Body = Buffer<ArrayBuffer>;

export function tooLarge(maxBytes: number): Problem {
  return new Problem(413, `A request body holds at most ${String(maxBytes / 1024)} KiB.`);
}

/** Counts the bytes as they arrive, because a chunked body declares no length. */
export async function readBody(request: Request, maxBytes: number): Promise<Body> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Node's streams can be iterated, whether or not the app's `lib` setting knows it.
  for await (const chunk of (request.body ?? []) as unknown as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(maxBytes);
    chunks.push(chunk);
  }
  assertWhole(request.headers, size);
  return Buffer.concat(chunks);
}

export function isJson(contentType: string | null): boolean {
  return /^application\/([\w.-]+\+)?json\s*(;|$)/i.test(contentType ?? "");
}

/** An empty body counts as `{}`, for requests such as DELETE that send no input. */
export function parseJson(body: Uint8Array, contentType: string | null, notJsonStatus = 415): unknown {
  if (body.length === 0) return {};
  if (!isJson(contentType)) throw new Problem(notJsonStatus, "Send the body as application/json.");
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(body));
  } catch {
    throw invalid("", "The body is not valid JSON in UTF-8.");
  }
}
