import { cache } from "react";

const resultsOf: (load: object, owner: unknown) => Map<string, unknown> = cache(() => new Map<string, unknown>());

/**
 * Makes a function load each thing once while a page renders. Its first argument, such as the caller, is compared by
 * identity, and the others as JSON.
 *
 * This is React's `cache`, which keeps nothing beyond one render and nothing outside one. A page never writes, so a
 * write always reads what is stored now.
 */
export function oncePerPage<Args extends [owner: unknown, ...rest: unknown[]], Result>(
  load: (...args: Args) => Promise<Result>,
): (...args: Args) => Promise<Result> {
  return (...args) => {
    const [owner, ...rest] = args;
    const [results, key] = [resultsOf(load, owner), JSON.stringify(rest)];
    if (!results.has(key)) results.set(key, load(...args));
    return results.get(key) as Promise<Result>;
  };
}
