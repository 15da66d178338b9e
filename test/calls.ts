import { afterAll, beforeAll } from "vitest";
import { seededData } from "@/e2e/support/server";
import { parse } from "@/lib/base/input";
import { settings } from "@/lib/base/settings";
import { loadCaller } from "@/lib/callers/load-caller";
import { userId } from "@/lib/demo/personas";
import { catalog } from "@/lib/features/catalog";
import { requireUse } from "@/lib/resources/may-use";
import { dbFor } from "@/lib/writes/db";
import { prepareData } from "@/scripts/launch/prepare";
import { closeDatabase } from "./database";

/** Gives a test file a demo of its own, with no server. */
export function withDemo() {
  let data;
  beforeAll(async () => {
    data = await seededData();
    Object.assign(process.env, data.env);
    await prepareData(settings(), () => undefined);
  });
  afterAll(async () => {
    await closeDatabase();
    await data.remove();
  });
}

/** Takes a persona's name, or any user's id. */
export const callerOf = (who, slug = "acme") => loadCaller({ kind: "user", id: userId[who] ?? who }, slug);

/** Calls an endpoint through its real entry rule, schema and handler. */
export async function call(persona, endpoint, params, input = {}, slug = "acme") {
  const caller = await callerOf(persona, slug);
  requireUse(caller, endpoint, params);
  const given = { input: parse(endpoint.input, input), id: params.id ?? "", params, headers: new Headers(), catalog };
  return endpoint.handle({ ...given, caller, db: dbFor(caller) });
}

/** The same by route. `params` may be just the id. */
export function api(persona, route, params, input) {
  const endpoint = catalog.api.find((one) => one.route === route);
  return call(persona, endpoint, typeof params === "string" ? { id: params } : params, input);
}
