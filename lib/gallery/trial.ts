import type { PersonaName } from "@/lib/demo/personas";

/** One "Try as …" button, and what it promises. A browser test presses every one. */
export interface Trial {
  readonly as: PersonaName | "nobody";
  /** Below /o/acme, unless it starts with a slash. */
  readonly at: string;
  readonly promise: string;
  /** Of the address itself. 401 is a page's redirect to sign-in. */
  readonly status: 200 | 401 | 403 | 404;
  /** Text that the screen then has, and text that it lacks. */
  readonly shows: string;
  readonly lacks?: string;
  /** The browser is told to withhold the request's origin, as if another site had sent it. */
  readonly forged?: true;
  /** The session counts as one that signed in long ago. */
  readonly stale?: true;
}
export function opens(as: Trial["as"], at: string, promise: string, shows: string, lacks?: string): Trial {
  return { as, at, promise, status: 200, shows, lacks };
}

const REFUSALS = { 401: "Sign in", 403: "You may not do this", 404: "Not found" };

export function answers(
  status: keyof typeof REFUSALS,
  as: Trial["as"],
  at: string,
  promise: string,
  shows?: string,
): Trial {
  return { as, at, promise, status, shows: shows ?? REFUSALS[status] };
}
