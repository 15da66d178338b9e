import { client } from "./client";
import { succeeds } from ".";

/** A client that sends this bearer token and no cookie. */
export function bearer(base, token) {
  return client(base, { authorization: `Bearer ${token}` });
}

/** Has a signed-in client make an API token, and returns a client that uses it. */
export async function withToken(holder, scopes) {
  const { id, token } = await succeeds(holder.post("tokens", { name: "Test", scopes }), 201);
  return Object.assign(bearer(holder.base, token), { id, token });
}
