import { Problem } from "../authz";
import type { Handler, Setup } from "./guard-setup";
import { letNextShow } from "./interrupts";

/** What Next.js passes first to a page, a sitemap or an image, and second to a route handler. */
interface Props {
  readonly params?: object | Promise<object>;
  readonly id?: unknown;
}

/** What a signed-out visitor may see is the same for everyone, so these read no request, and may be cached. */
export function visitorGuards<Caller extends object, Db>(
  setup: Setup<Caller, Db>,
): { asVisitor: () => Db; forVisitors: (run: Handler) => (...args: unknown[]) => Promise<unknown> } {
  function showRefusal(error: unknown): void {
    if (error instanceof Problem) letNextShow(error);
  }

  function asVisitor(): Db {
    return setup.dbFor(null, { onError: showRefusal });
  }

  function forVisitors(run: Handler): (...args: unknown[]) => Promise<unknown> {
    return async (first, second) => {
      const props = ((first instanceof Request ? second : first) ?? {}) as Props;
      const [params = {}, id] = await Promise.all([props.params, props.id]);
      const context = { caller: null, db: asVisitor() };
      try {
        return await setup.run({ context, request: undefined }, () => run({ db: context.db, params, id }));
      } catch (error) {
        showRefusal(error);
        throw error;
      }
    };
  }

  return { asVisitor, forVisitors };
}
