import type { ModelPolicy } from "../authz/model-policy";
import { type Schema, factsOf } from "../authz/schema";
import { isPlain, unsupported } from "./arguments";
import { type Client as PrismaFacts, clientDescriber, isInTransaction } from "./client";
import { rethrow } from "./errors";
import { LazyQuery, fluentQuery } from "./lazy-query";
import { type Compute, type Enforced, type Model, modelsFor, noPolicy } from "./model";
import { ADVICE, OPERATIONS, type Operation } from "./operations";
import { type Prisma, propertyOf } from "./prisma";
import { withoutUndefined } from "./selection";
import { fromOneState, noteSnapshot } from "./transaction";
import type { CallerOf, ScopedClient } from "./types";

export interface Write<Caller> {
  readonly caller: Caller;
  readonly model: string;
  /** The policy that will authorize it. */
  readonly policy: ModelPolicy<Caller>;
  readonly action: string;
  /** The columns that an update sets. */
  readonly fields: readonly string[];
}

type AroundWrite<Caller> = <Result>(write: Write<Caller>, run: (caller: Caller) => Promise<Result>) => Promise<Result>;

type AroundTransaction<Caller> = <Result>(caller: Caller, run: () => Promise<Result>) => Promise<Result>;

export interface ScopeOptions<Client, Policies extends readonly ModelPolicy[]> {
  /** The unscoped client, or a function that gives the one to use at this moment. */
  readonly prisma: Client | (() => Client);
  /** One for each model that the scoped client may reach. */
  readonly policies: Policies;
  /** Wraps every write: to take a lock, to read the caller again, or to keep an audit log. */
  readonly aroundWrite?: AroundWrite<CallerOf<Policies>>;
  /** Wraps `$transaction`. If `aroundWrite` opens a transaction of your own, open it here too, so that the two are one. */
  readonly aroundTransaction?: AroundTransaction<CallerOf<Policies>>;
}

interface TransactionOptions {
  readonly isolationLevel?: string;
}

interface Session {
  readonly schema: Schema;
  /** Each model's name, by its property on the client. */
  readonly names: ReadonlyMap<string, string>;
  readonly enforced: ReadonlyMap<string, Enforced<unknown>>;
  readonly aroundWrite: AroundWrite<unknown>;
  readonly aroundTransaction: AroundTransaction<unknown>;
  readonly caller: unknown;
  readonly describe: (prisma: Prisma) => PrismaFacts;
  readonly withPrisma: <Result>(work: (prisma: Prisma) => Promise<Result>) => Promise<Result>;
}

const passThrough: AroundWrite<unknown> = ({ caller }, run) => run(caller);

/** Returns a function that gives each caller a Prisma client of their own. It is cheap: call it for every request. */
export function createScope<Client extends object, const Policies extends readonly ModelPolicy[]>(
  options: ScopeOptions<Client, Policies>,
): (caller: CallerOf<Policies>) => ScopedClient<Client, Policies> {
  const { prisma, policies } = options;
  const schema = policies[0]?.schema;
  if (schema === undefined) throw new TypeError("createScope needs at least one policy.");
  const enforced = new Map<string, Enforced<unknown>>();
  for (const policy of policies) {
    if (enforced.has(policy.model)) throw new TypeError(`${policy.model} has two policies. Put its rules in one.`);
    enforced.set(policy.model, { policy: policy as ModelPolicy<unknown> });
  }
  const shared = {
    schema,
    enforced,
    describe: clientDescriber(),
    names: new Map(Object.keys(schema.models).map((name) => [propertyOf(name), name])),
    aroundWrite: (options.aroundWrite ?? passThrough) as AroundWrite<unknown>,
    aroundTransaction: (options.aroundTransaction ?? ((_caller, run) => run())) as AroundTransaction<unknown>,
    withPrisma: <Result>(work: (prisma: Prisma) => Promise<Result>): Promise<Result> =>
      work((typeof prisma === "function" ? prisma() : prisma) as Prisma),
  };
  // The cast gives the client Prisma's own types. Each argument is checked again at run time.
  return (caller) => clientOf({ ...shared, caller }) as ScopedClient<Client, Policies>;
}

/** The caller's models, for the Prisma client that a query is about to use. */
type Models = (client: PrismaFacts) => Model["other"];

function clientOf(session: Session): object {
  let latest: { readonly client: PrismaFacts; readonly models: Model["other"] } | undefined;
  const models: Models = (client) => {
    if (latest?.client !== client) latest = { client, models: modelsFor(session.enforced, session.caller, client) };
    return latest.models;
  };
  return lookUpWith((property) => {
    const name = session.names.get(property);
    if (name !== undefined) return lookUpWith((method) => methodOf(session, models, name, method));
    if (property === "$transaction")
      return (work: unknown, options?: TransactionOptions) => transaction(session, work, options);
    if (property === "$using") {
      return (policy: ModelPolicy<unknown>, compute?: Compute<unknown>) =>
        clientOf({ ...session, enforced: new Map(session.enforced).set(policy.model, { policy, compute }) });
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

function methodOf(session: Session, models: Models, name: string, method: string): unknown {
  const operation = OPERATIONS.get(method);
  if (operation === undefined) return undefined;
  return (first: unknown, second: unknown, third: unknown) => {
    const run = (args: unknown): Promise<unknown> =>
      perform(session, models, name, operation, [args, second, third]).catch(rethrow);
    if (!operation.fluent) return new LazyQuery(() => run(first));
    return fluentQuery((model) => factsOf(session.schema, model).relations, name, first, run);
  };
}

async function perform(
  session: Session,
  models: Models,
  name: string,
  { run, action }: Operation,
  args: [unknown, unknown, unknown],
): Promise<unknown> {
  const { caller, enforced, describe, aroundWrite, withPrisma } = session;
  const runAs = async (current: unknown): Promise<unknown> =>
    withPrisma((prisma) => {
      const client = describe(prisma);
      const model = (current === caller ? models(client) : modelsFor(enforced, current, client))(name);
      return action ? run(prisma, model, ...args) : fromOneState(prisma, (reader) => run(reader, model, ...args));
    });
  if (action === undefined) return runAs(caller);
  const { action: named, data } = isPlain(args[0]) ? args[0] : {};
  const fields = action === "update" && isPlain(data) ? Object.keys(withoutUndefined(data)) : [];
  const { policy } = enforced.get(name) ?? noPolicy(name);
  return aroundWrite(
    { caller, model: name, policy, action: typeof named === "string" ? named : action, fields },
    runAs,
  );
}

async function transaction(session: Session, work: unknown, options?: TransactionOptions): Promise<unknown> {
  if (typeof work !== "function") {
    throw unsupported("a list of queries in $transaction", "Pass a function: db.$transaction(async (tx) => { … }).");
  }
  const begin = (prisma: Prisma): Promise<unknown> =>
    prisma.$transaction((inner) => {
      // Prisma ignores the level of a transaction inside another.
      const level = isInTransaction(prisma) ? undefined : options?.isolationLevel;
      if (level === "RepeatableRead" || level === "Serializable") noteSnapshot(inner);
      return (work as (client: object) => Promise<unknown>)(clientOf({ ...session, withPrisma: oneAtATime(inner) }));
    }, options);
  const { caller, aroundTransaction, withPrisma } = session;
  return aroundTransaction(caller, () => withPrisma(begin)).catch(rethrow);
}

/**
 * Runs a transaction's queries in sequence. A refused write rolls back to a savepoint, which would otherwise also undo
 * a concurrent query's work.
 */
function oneAtATime(prisma: Prisma): Session["withPrisma"] {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(() => work(prisma));
    last = result.catch(() => undefined);
    return result;
  };
}
