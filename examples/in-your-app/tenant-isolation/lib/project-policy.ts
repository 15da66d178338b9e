import { allow, attribute, createAuthz, fact, signedIn } from "./authz";
import { schema } from "./generated/authz/schema";

/** A user's membership of the organization in the URL. They may have another role in each. */
export type Caller = { orgId: string; role: string } | null;

// Every rule of every policy also requires the record's tenant to be the caller's.
const tenant = { column: "orgId", is: attribute("yours", (caller: Caller) => caller?.orgId) } as const;
const authz = createAuthz<Caller, "orgId">({ tenant }).withSchema(schema);
const isOwner = fact("you are an owner", (caller: Caller) => caller?.role === "owner");

export const projectPolicy = authz.policy("Project", () => [
  allow("view", "member", signedIn),
  allow(["create", "update", "delete"], "owner", isOwner),
]);
