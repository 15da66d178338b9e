import { readFileSync } from "node:fs";
import { inRoot } from "@/scripts/paths";

const MANIFEST = JSON.parse(readFileSync(inRoot(".next/server/server-reference-manifest.json"), "utf8"));

/** Every server action in the build, by its exported name, as Next.js lists them. */
export const SERVER_ACTIONS = Object.entries(MANIFEST.node).map(([id, { exportedName, workers }]) => ({
  id,
  name: exportedName,
  page: Object.keys(workers)[0].replace(/^app|\/\([^/]*\)|\/page$/g, ""),
}));

/**
 * Posts a server action by hand, as someone could who never saw its button. Returns the form's new
 * state; a redirect counts as 200, or as 401 if it leads to sign-in.
 */
export async function replay(api, name, { params = {}, version, kinds, values = {}, headers } = {}) {
  const { id, page } = SERVER_ACTIONS.find((action) => action.name === name);
  const body = new FormData();
  body.set("_1__form", JSON.stringify({ params, version, kinds }));
  for (const [field, value] of Object.entries(values))
    for (const one of [value].flat()) body.append(`_1_${field}`, one);
  body.set("0", '[null,"$K1"]');

  const address = page.replace(/\[(\w+)\]/g, (_, part) => params[part] ?? "unknown");
  const response = await api.send("POST", address, {
    body,
    headers: { "next-action": id, origin: api.base, ...headers },
  });
  // A refusal's row can follow a long typed value with no line break between them.
  const state = /(?:(?<=\w:)\{"status":\d+.*|(?<=^\w+:)\{.*"status":200\})$/m.exec(response.text)?.[0];
  const redirect = response.headers.get("x-action-redirect");
  if (redirect) return { status: redirect.startsWith("/sign-in?callbackUrl") ? 401 : 200, redirect };
  return state ? JSON.parse(state) : { status: response.status === 200 ? 0 : response.status, text: response.text };
}
