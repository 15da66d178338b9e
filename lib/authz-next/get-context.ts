import { type Condition, anyone } from "../authz";
import { entryCheck } from "./entry-rule";
import { type Setup, assertNotInSharedCache } from "./guard-setup";
import type { Context } from "./guards";
import { isInRouteHandler } from "./next-internals";
import type { RawParams } from "./page";
import { decoded, paramsFromUrl } from "./params";
import type { RenderTools } from "./rendering";

type GetContext<Caller, Db> = (
  entry?: Condition<Caller>,
  params?: RawParams | Promise<RawParams>,
) => Promise<Context<Caller | null, Db>>;

export function contextGetter<Caller extends object, Db>(
  setup: Setup<Caller, Db>,
  tools: RenderTools<Caller>,
): GetContext<Caller, Db> {
  return async (entry = anyone, params) => {
    const rendering = tools.current();
    const kind = rendering ? "page" : isInRouteHandler() ? "route" : "action";
    const requireAccess = entryCheck(kind, entry);
    const running = setup.running();
    if (!running?.isPublic) assertNotInSharedCache();
    if (running && (params === undefined || running.isPublic)) {
      requireAccess(running.context.caller);
      return running.context;
    }

    // Looked up before anything is awaited, so that a layout doesn't get its page's params only when it is the slower.
    const ofPages = params === undefined ? [...(rendering?.pageCallers ?? [])] : [];
    if (ofPages.length > 1) {
      throw new TypeError("This request has pages with different callers. Say which: getContext(anyone, params).");
    }
    const request = await tools.request(kind);

    let caller: Caller | null | undefined = ofPages[0];
    const showRefusal =
      rendering && !running ? (error: unknown): Promise<void> => tools.showRefusal(error, request, caller) : undefined;
    try {
      if (caller === undefined) caller = await tools.callerFor(request, params && paramsFromUrl(decoded(await params)));
      requireAccess(caller);
      return setup.contextFor(caller, showRefusal);
    } catch (error) {
      await showRefusal?.(error);
      throw error;
    }
  };
}
