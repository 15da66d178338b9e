import { type Condition, anyone } from "../authz";
import { entryCheck } from "./entry-rule";
import { type Setup, assertNotInSharedCache } from "./guard-setup";
import type { Context } from "./guards";
import { isInRouteHandler } from "./next-internals";
import type { RawParams } from "./page";
import { type CallerParams, decoded, paramsFromUrl } from "./params";
import type { RenderTools } from "./rendering";
import type { GuardedRequest } from "./run-guarded";

type GetContext<Caller, Db> = (
  entry?: Condition<Caller>,
  params?: RawParams | Promise<RawParams>,
) => Promise<Context<Caller | null, Db>>;

export function contextGetter<Caller extends object, Db>(
  setup: Setup<Caller, Db>,
  tools: RenderTools<Caller>,
): GetContext<Caller, Db> {
  /** The one caller that all of these params lead to. With none, `getCaller` must not need any. */
  async function callerFor(request: GuardedRequest, each: readonly CallerParams[]): Promise<Caller | null> {
    if (each.length === 0) return tools.callerFor(request, undefined);
    const [first = null, ...others] = await Promise.all(each.map((params) => tools.callerFor(request, params)));
    if (others.every((other) => other === first)) return first;
    throw new TypeError("This request has pages with different callers. Say which: getContext(anyone, params).");
  }

  return async (entry = anyone, params) => {
    const rendering = tools.current();
    const kind = rendering ? "page" : isInRouteHandler() ? "route" : "action";
    const requireAccess = entryCheck(kind, entry);
    const running = setup.running();
    if (running && running.request === undefined) {
      requireAccess(null);
      return running.context;
    }
    assertNotInSharedCache();

    // Copied before anything is awaited, so that a layout that forgets its params doesn't find its page's by luck.
    const ofPages = [...(rendering?.pageParams ?? [])];
    const request = running?.request ?? (await tools.request(kind));
    let caller = params === undefined ? running?.context.caller : undefined;
    // In a render, nothing else may catch a refusal. Even a guard's query can reach a component, through React's `cache`.
    const showRefusal = rendering && ((error: unknown): Promise<void> => tools.showRefusal(error, request, caller));
    try {
      if (caller === undefined) {
        caller = await callerFor(request, params ? [paramsFromUrl(decoded(await params))] : ofPages);
      }
      requireAccess(caller);
      return setup.contextFor(caller, showRefusal);
    } catch (error) {
      await showRefusal?.(error);
      throw error;
    }
  };
}
