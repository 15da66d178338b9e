import { type Fact, all, allow, anyone, attribute, createAuthz, deny, fact, signedIn } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; role: string; category: string | null } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);
const myCategory = attribute("yours", (caller: Caller) => caller?.category);
const role = (name: string): Fact<Caller> => fact(`you have the ${name} role`, (caller) => caller?.role === name);

// An update must be allowed before and after, so an editor can't move another's product out of their category.
export const productPolicy = authz.policy("Product", { actions: ["view", "update"] }, (product) => [
  allow("view", "member", signedIn),
  allow("update", "creator", product.creatorId.is(me)),
  allow("update", "category editor", all(role("editor"), product.category.is(myCategory))),
  allow("update", "manager", role("manager")),
  // Or an editor could make themselves its creator.
  deny("update", "creator stays", anyone).on("creatorId"),
]);
