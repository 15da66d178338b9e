import { Problem } from "../authz";

// If an app has a proxy, Next.js keeps only the start of a long body. It passes that on as if it were the whole, and even
// corrects Content-Length to match.

/** The kit's proxy sees the length that the client stated, and passes it on in this header. */
export const SENT_LENGTH_HEADER = "x-sent-content-length";

/** `withGuardCheck` sets this to `experimental.proxyClientMaxBodySize` if the app has a proxy. */
const LIMIT = process.env.KEYWARD_PROXY_BODY_BYTES;
const KEPT_BYTES = Number(LIMIT ?? 10 * 1024 * 1024);

/** Next.js drops the whole chunk that crosses its limit, and Node reads at most this much at a time. */
const CHUNK_BYTES = 64 * 1024;

/** Whether a body of this size is only the start of what was sent. Without a stated length, it goes by where it ends. */
function isCutShort(headers: Headers, size: number): boolean {
  const sent = headers.get(SENT_LENGTH_HEADER) ?? (LIMIT === undefined ? headers.get("content-length") : null);
  return sent === null ? size > KEPT_BYTES - CHUNK_BYTES && size <= KEPT_BYTES : size < Number(sent);
}

export function assertWhole(headers: Headers, size: number): void {
  if (!isCutShort(headers, size)) return;
  throw new Problem(413, `Only the first ${String(size)} bytes of the request's body arrived. Send a smaller one.`);
}
