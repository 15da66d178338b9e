import { allow, attribute, createAuthz } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);

export const notePolicy = authz.policy("Note", (note) => [allow("view", "owner", note.ownerId.is(me))]);
