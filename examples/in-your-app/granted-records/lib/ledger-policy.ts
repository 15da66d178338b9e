import { allow, attribute, createAuthz } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);

// The database follows the relation, so this works for any number of grants.
export const ledgerPolicy = authz.policy("Ledger", { actions: ["view"] }, (ledger) => [
  allow(
    "view",
    "granted",
    ledger.grants.some((grant) => grant.userId.is(me)),
  ),
]);
