import { allow, attribute, createAuthz, deny, fact, not, signedIn } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { orgId: string; plan: string } | null;

const tenant = { column: "orgId", is: attribute("yours", (caller: Caller) => caller?.orgId) } as const;
const authz = createAuthz<Caller, "orgId">({ tenant }).withSchema(schema);
const isPaid = fact("your plan is a paid one", (caller: Caller) => caller?.plan === "team", "your plan is free");

export const projectPolicy = authz.policy("Project", { actions: ["view", "create", "export"] }, () => [
  allow(["view", "create", "export"], "member", signedIn),
  // A deny rule holds for every role, and its reason says that a permission won't help.
  deny("export", "plan", not(isPaid)).because("Your plan doesn't include exports."),
]);
