import { setTimeout as sleep } from "node:timers/promises";

/** The provider was busy or out of reach, which says nothing about the person who is signing in. */
export class PassingFault extends Error {}

const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];

/**
 * A GET that follows no redirect, and is tried again after a passing fault for as long as the wait ends before the
 * deadline, which is a reading of `performance.now()`. After that it throws a `PassingFault`.
 */
export async function getWithRetries(
  what: string,
  address: string | URL,
  headers: HeadersInit | undefined,
  deadline: number,
): Promise<Response> {
  for (let attempt = 0; ; attempt += 1) {
    const signal = AbortSignal.timeout(Math.max(0, Math.ceil(deadline - performance.now())));
    let fault: string;
    let asked = 0;
    try {
      const response = await fetch(address, { headers, signal, redirect: "manual", cache: "no-store" });
      // The body is read here, so that one which stalls or breaks off is a passing fault too.
      await response.clone().arrayBuffer();
      if (!PASSING_STATUSES.includes(response.status)) return response;
      [fault, asked] = [`${what} answered ${response.status}.`, waitAskedBy(response)];
    } catch (error) {
      fault = `${what} did not answer: ${String(error)}`;
    }
    const wait = Math.max(asked, 250 * 2 ** attempt);
    if (performance.now() + wait > deadline) throw new PassingFault(fault);
    await sleep(wait);
  }
}

/** In milliseconds. `Retry-After` is a number of seconds or a date on the provider's own clock. */
function waitAskedBy({ headers }: Response): number {
  const retryAfter = headers.get("retry-after") ?? "";
  return Number(retryAfter) * 1000 || Date.parse(retryAfter) - Date.parse(headers.get("date") ?? "") || 0;
}
