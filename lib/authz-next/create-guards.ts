import type { CallerOf, ModelPolicy, ScopeOptions, ScopedClient } from "../authz-prisma";
import { createScopeWithHooks } from "../authz-prisma/scope";
import { type AsSystem, createSystem } from "../authz-prisma/system";
import { buildGuards } from "./build-guards";
import type { Guards } from "./guards";
import type { AppOptions } from "./options";

export type GuardOptions<Caller, Client, Policies extends readonly ModelPolicy[]> = AppOptions<Caller> &
  ScopeOptions<Client, Policies>;

interface WithSystem<Client, Policies extends readonly ModelPolicy[]> {
  /** `await asSystem("nightly cleanup").post.deleteMany({ where })`. It skips every policy. */
  readonly asSystem: AsSystem<Client, Policies[number]["schema"]>;
}

/**
 * Makes the guards for an app. Call it once, in lib/guards.ts:
 *
 *     export const { page, action, route } = createGuards({ getCaller, prisma, policies });
 */
export function createGuards<
  Client extends object,
  const Policies extends readonly ModelPolicy[],
  Caller extends CallerOf<Policies> & object,
>(
  options: GuardOptions<Caller, Client, Policies>,
): Guards<Caller, ScopedClient<Client, Policies>> & WithSystem<Client, Policies> {
  const scope = createScopeWithHooks<Client, Policies>(options);
  return {
    ...buildGuards(options, (caller, hooks) => scope(caller as CallerOf<Policies>, hooks)),
    asSystem: createSystem<Client, Policies>(options),
  };
}
