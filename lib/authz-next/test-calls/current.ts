import { AsyncLocalStorage } from "node:async_hooks";
import type { Problem } from "../../authz";

/** A call that a test makes through `callAs` or `callWith`. */
export interface TestCall {
  /** Takes the place of `getCaller`'s answer. */
  readonly standIn?: { readonly caller: object | null };
  /** How the guard that finished last has ended. Undefined if none has run. */
  ending?: { readonly problem?: Problem };
}

/** Only ./client puts a call here. No request can, so in a running app this is always empty. */
export const testCalls = new AsyncLocalStorage<TestCall>();

export function noteEnding(problem?: Problem): void {
  const call = testCalls.getStore();
  if (call) call.ending = { problem };
}
