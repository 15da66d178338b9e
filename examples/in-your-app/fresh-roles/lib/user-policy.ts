import { allow, createAuthz, fact } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string; role: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
export const isAdmin = fact("you are an admin", (caller: Caller) => caller?.role === "admin");

export const userPolicy = authz.policy("User", () => [allow("view", "admin", isAdmin)]);
