import { type CallerOf, type ModelPolicy, type ScopeOptions, type ScopedClient, createScope } from "../authz-prisma";
import { buildGuards } from "./build-guards";
import type { Guards } from "./guards";
import type { AppOptions } from "./options";

export type GuardOptions<Caller, Client, Policies extends readonly ModelPolicy[]> = AppOptions<Caller> &
  ScopeOptions<Client, Policies>;

/**
 * Makes the guards for an app. Call it once, in lib/guards.ts:
 *
 *     export const { page, action, route } = createGuards({ getCaller, prisma, policies });
 */
export function createGuards<
  Client extends object,
  const Policies extends readonly ModelPolicy[],
  Caller extends CallerOf<Policies> & object,
>(options: GuardOptions<Caller, Client, Policies>): Guards<Caller, ScopedClient<Client, Policies>> {
  const scope = createScope<Client, Policies>(options);
  return buildGuards(options, (caller) => scope(caller as CallerOf<Policies>));
}
