import * as extra from "./extra";

/** @deprecated Import it from `lib/authz-next/extra`. */
export const runGuarded = extra.runGuarded;

/** @deprecated Import it from `lib/authz-next/extra`. */
export const servePage = extra.servePage;

/** @deprecated Import it from `lib/authz-next/extra`. */
export const serveRoute = extra.serveRoute;

/** @deprecated Import it from `lib/authz-next/extra`. */
export type Checks<Caller> = extra.Checks<Caller>;
