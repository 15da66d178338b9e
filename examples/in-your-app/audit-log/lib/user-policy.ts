import { type Fact, all, allow, attribute, createAuthz, fact, not, signedIn } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; role: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);
const role = (name: string): Fact<Caller> => fact(`you have the ${name} role`, (caller) => caller?.role === name);

export const userPolicy = authz.policy("User", (user) => [
  allow("view", "member", signedIn),
  allow("update", "admin", all(role("admin"), not(user.id.is(me)))).on("role"),
]);
