// docs/policies.md: "Explanations", and "Tenants, superusers and impersonation"
import { allow, attribute, createAuthz, fact } from "./authz";
import { schema } from "./generated/authz/schema";

interface Caller {
  readonly orgId: string;
  readonly shopIsOpen: boolean;
  readonly isOperator: boolean;
  readonly impersonator: Caller | null;
}

const isOpen = fact("the shop is open", (caller: Caller) => caller.shopIsOpen, "the shop is closed");

const authz = createAuthz<Caller, "orgId">({
  tenant: { column: "orgId", is: attribute("your organization", (caller: Caller) => caller.orgId) },
  superuser: fact("you are an operator", (caller: Caller) => caller.isOperator),
  cappedBy: (caller) => caller.impersonator,
}).withSchema(schema);

export const invoicePolicy = authz.policy("Invoice", () => [allow("view", "open", isOpen)]);
