import { allow, createAuthz, fact } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; roles: readonly string[] } | null;

const authz = createAuthz<Caller>().withSchema(schema);
export const isAdmin = fact("you are an admin", (caller: Caller) => caller?.roles.includes("admin"));

export const mappingPolicy = authz.policy("GroupMapping", () => [allow("view", "admin", isAdmin)]);
