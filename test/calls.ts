import { afterAll, beforeAll } from "vitest";
import { seededData } from "@/e2e/support/server";
import { resolveCaller } from "@/lib/auth/caller";
import { parse } from "@/lib/base/input";
import { settings } from "@/lib/base/settings";
import { userId } from "@/lib/demo/personas";
import { requireAccess } from "@/lib/endpoints/gate";
import { catalog } from "@/lib/features/catalog";
import { callOf } from "@/lib/http/call";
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
export const callerOf = (who, slug = "acme") => resolveCaller({ kind: "user", id: userId[who] ?? who }, slug);

/** Calls an endpoint through its real gate, schema and service. */
export async function call(persona, endpoint, params, input = {}, slug = "acme") {
  const caller = await callerOf(persona, slug);
  requireAccess(caller, endpoint, params);
  return endpoint.run(caller, callOf(parse(endpoint.input, input), params, new Headers()));
}

/** The same by route. `params` may be just the id. */
export function api(persona, route, params, input) {
  const endpoint = catalog.api.find((one) => one.route === route);
  return call(persona, endpoint, typeof params === "string" ? { id: params } : params, input);
}
