import { allow, attribute, createAuthz, fact } from "./authz";
import { schema } from "./generated/authz/schema";

export interface Caller {
  readonly id: string;
  readonly role: string;
}

const authz = createAuthz<Caller | null>().withSchema(schema);
const me = { id: attribute("you", (caller: Caller | null) => caller?.id) };
const isAdmin = fact("you are an admin", (caller: Caller | null) => caller?.role === "admin");

const notePolicy = authz.policy("Note", (note) => [
  allow("view", "shared", note.shared.is(true)),
  allow(["view", "update", "delete"], "owner", note.ownerId.is(me.id)),
  allow(["view", "delete"], "admin", isAdmin),
]);

export const policies = [notePolicy] as const;
