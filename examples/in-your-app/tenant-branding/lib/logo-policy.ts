import { allow, attribute, createAuthz } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { orgIds: readonly string[] } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const myOrgs = attribute("yours", (caller: Caller) => caller?.orgIds);

export const logoPolicy = authz.policy("Logo", (logo) => [allow("view", "member", logo.orgId.in(myOrgs))]);
