import { allow, attribute, createAuthz } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { claims: readonly { type: string; value: string }[] } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const myKeys = attribute("your keys", (caller: Caller) =>
  caller?.claims.filter(({ type }) => type === "key").map(({ value }) => value),
);

// Values match whole, and a room with no key matches nobody.
export const roomPolicy = authz.policy("Room", { actions: ["view"] }, (room) => [
  allow("view", "key holder", room.key.in(myKeys)),
]);
