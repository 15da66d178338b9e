import type { ModelPolicy } from "../authz/model-policy";
import { factsOf } from "../authz/schema";
import { unsupported } from "./arguments";
import { type Client as PrismaFacts, clientDescriber } from "./client";
import { rethrow } from "./errors";
import { LazyQuery, fluentQuery } from "./lazy-query";
import { type Compute, type Enforced, type Model, modelsFor } from "./model";
import { ADVICE, OPERATIONS } from "./operations";
import { type Arguments, perform } from "./perform";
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

function clientOf({ scope, caller, hooks, enforced, withPrisma }: Omit<Session, "models">): object {
  let latest: { readonly client: PrismaFacts; readonly models: Model["other"] } | undefined;
  const session: Session = {
    scope,
    caller,
    hooks,
    enforced,
    withPrisma,
    models(prisma, current) {
      const client = scope.describe(prisma);
      if (current !== caller) return modelsFor(enforced, current, client, scope.writeHooks);
      if (latest?.client !== client) latest = { client, models: modelsFor(enforced, caller, client, scope.writeHooks) };
      return latest.models;
    },
  };
  return new Proxy({}, new Lookup(session));
}

/** For a proxy over an empty object, not over Prisma, so that only the listed properties can be reached. */
class Lookup implements ProxyHandler<object> {
  readonly #session: Session;
  readonly #model?: string;

  /** Gives a model's methods, or without one the client's own properties. */
  constructor(session: Session, model?: string) {
    this.#session = session;
    this.#model = model;
  }

  get(_target: object, property: string | symbol): unknown {
    if (typeof property === "symbol") return undefined;
    const model = this.#model;
    const found = model === undefined ? memberOf(this.#session, property) : methodOf(this.#session, model, property);
    const advice = found === undefined ? ADVICE.get(property) : undefined;
    if (advice !== undefined) throw unsupported(property, advice);
    return found;
  }
}

function memberOf(session: Session, property: string): unknown {
  const name = session.scope.names.get(property);
  if (name !== undefined) return new Proxy({}, new Lookup(session, name));
  if (property === "$transaction")
    return (work: unknown, options?: TransactionOptions) => transaction(session, work, options);
  if (property === "$using") {
    return (policy: ModelPolicy<unknown>, compute?: Compute<unknown>) =>
      clientOf({ ...session, enforced: new Map(session.enforced).set(policy.model, { policy, compute }) });
  }
  return undefined;
}

function methodOf(session: Session, name: string, method: string): unknown {
  const { scope, hooks } = session;
  if (method === "fields") return Reflect.get(tableOf(scope.current(), { name }), method);
  const operation = OPERATIONS.get(method);
  if (operation === undefined && method !== "upsert") return undefined;
  return (first: unknown, second: unknown, third: unknown) => {
    hooks.beforeQuery?.();
    if (operation !== undefined && !operation.fluent) {
      return new LazyQuery((withPrisma) => start(session, name, method, [first, second, third], withPrisma), scope);
    }
    return fluentQuery(
      (model) => factsOf(scope.schema, model).relations,
      name,
      first,
      (args, withPrisma) => start(session, name, method, [args, second, third], withPrisma),
      scope,
    );
  };
}

async function start(
  session: Session,
  name: string,
  method: string,
  args: Arguments,
  withPrisma?: WithPrisma,
): Promise<unknown> {
  const { hooks } = session;
  hooks.beforeQuery?.();
  try {
    return await perform(withPrisma ? { ...session, withPrisma } : session, name, method, args);
  } catch (error) {
    if (hooks.onError) await hooks.onError(error);
    return rethrow(error);
  }
}

function transaction(session: Session, work: unknown, options?: TransactionOptions): Promise<unknown> {
  if (typeof work !== "function") return runList(session, work, options);
  const callback = work as (client: object) => Promise<unknown>;
  return runCallback(session, (withPrisma) => callback(clientOf({ ...session, withPrisma })), options);
}
