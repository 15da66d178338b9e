import { all, allow, any, attribute, createAuthz, deny, fact, not } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; role: string; isTemporaryAdmin: boolean } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);
const isLastingAdmin = fact("you are a permanent admin", (caller: Caller) => caller?.role === "admin");

/** For everyday work. Whatever gives access must ask for a permanent admin, or it would outlast the role. */
export const isAdmin = any(
  isLastingAdmin,
  fact("you are a temporary admin", (caller: Caller) => caller?.isTemporaryAdmin),
);

export const requestPolicy = authz.policy("AccessRequest", { actions: ["view", "create", "approve"] }, (request) => [
  allow("view", "yours, or an admin", any(request.userId.is(me), isAdmin)),
  allow("create", "up to a day", all(request.userId.is(me), request.hours.lte(24), request.until.isNull())),
  allow("approve", "permanent admin", isLastingAdmin).on("until"),
  deny("approve", "own request", request.userId.is(me)),
  deny("approve", "already approved", not(request.until.isNull())).asConflict().beforeOnly(),
]);
