import type { ModelPolicy } from "../authz/model-policy";
import { factsOf } from "../authz/schema";
import { unsupported } from "./arguments";
import { type Client as PrismaFacts, clientDescriber } from "./client";
import { rethrow } from "./errors";
import { LazyQuery, fluentQuery } from "./lazy-query";
import { type Compute, type Enforced, type Model, modelsFor } from "./model";
import { ADVICE, OPERATIONS } from "./operations";
import { perform } from "./perform";
import { type Prisma, propertyOf, tableOf } from "./prisma";
import { runCallback, runList } from "./scoped-transaction";
import type { AroundTransaction, AroundWrite, QueryHooks, Scope, Session, WithPrisma } from "./session";
import type { TransactionOptions } from "./transaction";
import type { CallerOf, RecordWriteOf, ScopedClient } from "./types";
import type { WriteHooks } from "./write-hooks";

export type { Write } from "./session";

export interface ScopeOptions<Client, Policies extends readonly ModelPolicy[]> extends WriteHooks<
  RecordWriteOf<NoInfer<Client>, NoInfer<Policies>>
> {
  /** The unscoped client, or a function that gives the one to use at this moment. */
  readonly prisma: Client | (() => Client);
  /** One for each model that the scoped client may reach. */
  readonly policies: Policies;
  /** Wraps every single write: to take a lock, to read the caller again, or to keep an audit log. */
  readonly aroundWrite?: AroundWrite<CallerOf<Policies>>;
  /** Wraps `$transaction`, a nested write and an upsert. If `aroundWrite` opens a transaction of your own, open it here too, so that the two are one. */
  readonly aroundTransaction?: AroundTransaction<CallerOf<Policies>>;
}

/** Returns a function that gives each caller a Prisma client of their own. It is cheap: call it for every request. */
export function createScope<Client extends object, const Policies extends readonly ModelPolicy[]>(
  options: ScopeOptions<Client, Policies>,
): (caller: CallerOf<Policies>) => ScopedClient<Client, Policies> {
  const scope = createScopeWithHooks(options);
  return (caller) => scope(caller, {});
}

/** The same, for the guards. */
export function createScopeWithHooks<Client extends object, const Policies extends readonly ModelPolicy[]>(
  options: ScopeOptions<Client, Policies>,
): (caller: CallerOf<Policies>, hooks: QueryHooks) => ScopedClient<Client, Policies> {
  const { prisma, policies, beforeWrite, afterWrite } = options;
  const schema = policies[0]?.schema;
  if (schema === undefined) throw new TypeError("createScope needs at least one policy.");
  const enforced = new Map<string, Enforced<unknown>>();
  for (const policy of policies) {
    if (enforced.has(policy.model)) throw new TypeError(`${policy.model} has two policies. Put its rules in one.`);
    enforced.set(policy.model, { policy: policy as ModelPolicy<unknown> });
  }
  const scope: Scope = {
    schema,
    describe: clientDescriber(),
    names: new Map(Object.keys(schema.models).map((name) => [propertyOf(name), name])),
    aroundWrite: options.aroundWrite as Scope["aroundWrite"],
    aroundTransaction: (options.aroundTransaction ?? ((_caller, run) => run())) as AroundTransaction<unknown>,
    writeHooks: (beforeWrite ?? afterWrite) && ({ beforeWrite, afterWrite } as WriteHooks),
    current: () => (typeof prisma === "function" ? prisma() : prisma) as Prisma,
  };
  const withPrisma: WithPrisma = (work) => work(scope.current());
  // The cast gives the client Prisma's own types. Each argument is checked again at run time.
  return (caller, hooks) => clientOf({ scope, caller, hooks, enforced, withPrisma }) as ScopedClient<Client, Policies>;
}

function clientOf(given: Omit<Session, "models">): object {
  const { scope, caller, enforced } = given;
  let latest: { readonly client: PrismaFacts; readonly models: Model["other"] } | undefined;
  const models: Session["models"] = (prisma, current) => {
    const client = scope.describe(prisma);
    if (current !== caller) return modelsFor(enforced, current, client, scope.writeHooks);
    if (latest?.client !== client) latest = { client, models: modelsFor(enforced, caller, client, scope.writeHooks) };
    return latest.models;
  };
  const session = { ...given, models };
  return lookUpWith((property) => {
    const name = scope.names.get(property);
    if (name !== undefined) return lookUpWith((method) => methodOf(session, name, method));
    if (property === "$transaction")
      return (work: unknown, options?: TransactionOptions) => transaction(session, work, options);
    if (property === "$using") {
      return (policy: ModelPolicy<unknown>, compute?: Compute<unknown>) =>
        clientOf({ ...session, enforced: new Map(enforced).set(policy.model, { policy, compute }) });
    }
    return undefined;
  });
}

/** A proxy over an empty object, not over Prisma, so that only the listed properties can be reached. */
function lookUpWith(find: (property: string) => unknown): object {
  const get = (_target: object, property: string | symbol): unknown => {
    if (typeof property === "symbol") return undefined;
    const advice = ADVICE.get(property);
    const found = find(property);
    if (found === undefined && advice !== undefined) throw unsupported(property, advice);
    return found;
  };
  return new Proxy({}, { get });
}

function methodOf(session: Session, name: string, method: string): unknown {
  const { scope, hooks } = session;
  if (method === "fields") return Reflect.get(tableOf(scope.current(), { name }), method);
  const isFluent = method === "upsert" || OPERATIONS.get(method)?.fluent;
  if (!isFluent && !OPERATIONS.has(method)) return undefined;
  return (first: unknown, second: unknown, third: unknown) => {
    hooks.beforeQuery?.();
    const run = async (args: unknown, withPrisma?: WithPrisma): Promise<unknown> => {
      hooks.beforeQuery?.();
      try {
        return await perform(withPrisma ? { ...session, withPrisma } : session, name, method, [args, second, third]);
      } catch (error) {
        if (hooks.onError) await hooks.onError(error);
        return rethrow(error);
      }
    };
    if (!isFluent) return new LazyQuery((withPrisma) => run(first, withPrisma), scope);
    return fluentQuery((model) => factsOf(scope.schema, model).relations, name, first, run, scope);
  };
}

function transaction(session: Session, work: unknown, options?: TransactionOptions): Promise<unknown> {
  if (typeof work !== "function") return runList(session, work, options);
  const callback = work as (client: object) => Promise<unknown>;
  return runCallback(session, (withPrisma) => callback(clientOf({ ...session, withPrisma })), options);
}
