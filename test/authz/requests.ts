import { expect } from "vitest";
import { fact } from "@/lib/authz";
import { buildGuards } from "@/lib/authz-next/build-guards";
import { incoming } from "./next-headers";

// Calls guards as Next.js does. A test file that uses this must mock next/headers with ./next-headers.

export const USERS = { ada: { id: "ada", admin: true }, bob: { id: "bob", admin: false } };
export const isAdmin = fact("you are an admin", (user) => user.admin);

/** Guards whose `db` only says whose it is. */
export const guardsWith = (options = {}) =>
  buildGuards({ getCaller: (headers) => USERS[headers.get("x-user")], ...options }, (caller) => ({ of: caller?.id }));

export const headersOf = (user, more = {}) => new Headers({ host: "blog.test", "x-user": user, ...more });

export function visit(guarded, user, headers, { params = { id: "7" }, searchParams = { q: "x" } } = {}) {
  incoming.headers = headersOf(user, headers);
  return guarded({ params: Promise.resolve(params), searchParams: Promise.resolve(searchParams) });
}

export function submit(guarded, user, ...sent) {
  incoming.headers = headersOf(user, { referer: "http://blog.test/posts/7?tab=edit" });
  return guarded(...sent);
}

export function call(guarded, user, { headers, query = "", params = { id: "7" }, ...init } = {}) {
  const request = new Request(`http://blog.test/api${query}`, { ...init, headers: headersOf(user, headers) });
  return guarded(request, { params: Promise.resolve(params) });
}

export const post = (body, headers) => ({
  method: "POST",
  body,
  headers: { "content-type": "application/json", ...headers },
});

export function formOf(query) {
  const form = new FormData();
  for (const [name, value] of new URLSearchParams(query)) form.append(name, value);
  return form;
}

export const redirectTo = (address) => ({ digest: expect.stringContaining(`;${address};307`) });

export const fail = (error) => () => {
  throw error;
};
