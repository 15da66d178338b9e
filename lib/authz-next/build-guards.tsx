import { actionGuard } from "./action-guard";
import { endpointOf } from "./endpoint";
import { contextGetter } from "./get-context";
import { type DbFor, setUp } from "./guard-setup";
import type { Guards } from "./guards";
import type { AppOptions, EntryRequest } from "./options";
import { pageGuards } from "./page-guard";
import { precheck, proxyGuard } from "./proxy-guard";
import { renderTools } from "./rendering";
import { routeGuard } from "./route-guard";
import { visitorGuards } from "./visitor-guard";

/** Builds the guards. `dbFor` creates the database client for a caller. */
export function buildGuards<Caller extends object, Db>(
  options: AppOptions<Caller>,
  dbFor: DbFor<Caller, Db>,
): Guards<Caller, Db> {
  const setup = setUp(options, dbFor);
  const tools = renderTools(setup);
  const guards: Record<keyof Guards<Caller, Db>, unknown> = {
    ...pageGuards(setup, tools),
    ...visitorGuards(setup),
    action: actionGuard(setup),
    route: routeGuard(setup),
    endpoint: endpointOf,
    getContext: contextGetter(setup, tools),
    proxy: proxyGuard(setup),
    precheck: (request: EntryRequest, more?: () => void) => precheck(setup, request, more),
  };
  return guards as Guards<Caller, Db>;
}
