import { objectOf } from "./arguments";
import type { Row } from "./prisma";
import type { WithPrisma } from "./session";

/** Runs a query, on its own client unless it is given a transaction. */
type Run<Result> = (withPrisma?: WithPrisma) => Promise<Result>;

/** Like Prisma's own, a query runs when it is first awaited. */
export class LazyQuery<Result> implements Promise<Result> {
  readonly [Symbol.toStringTag] = "ScopedQuery";
  // These are #private because a fluent query also gets a property for each relation, and the names could clash.
  #run: Run<Result>;
  #scope?: object;
  #result?: Promise<Result>;

  constructor(run: Run<Result>, scope?: object) {
    this.#run = run;
    this.#scope = scope;
  }

  /** Whether this is a query of that scope which has not been started. */
  static isWaiting(query: unknown, scope: object): query is LazyQuery<unknown> {
    return query instanceof LazyQuery && query.#scope === scope && query.#result === undefined;
  }

  static runOn(query: LazyQuery<unknown>, withPrisma: WithPrisma): Promise<unknown> {
    return query.#run(withPrisma);
  }

  /** A transaction has taken the query over. Awaiting it gives its part of that outcome, and doesn't run it again. */
  static settle(query: LazyQuery<unknown>, outcome: () => Promise<unknown>): void {
    const run = query.#run;
    query.#run = (withPrisma) => (withPrisma ? run(withPrisma) : outcome());
    query.#scope = undefined;
  }

  then<Done = Result, Failed = never>(
    onDone?: ((result: Result) => Done | PromiseLike<Done>) | null,
    onFailed?: ((error: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Done | Failed> {
    return (this.#result ??= this.#run()).then(onDone, onFailed);
  }

  catch<Failed = never>(
    onFailed?: ((error: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Result | Failed> {
    return this.then(undefined, onFailed);
  }

  finally(onEither?: (() => void) | null): Promise<Result> {
    return this.then().finally(onEither);
  }
}

type Relations = (model: string) => Readonly<Record<string, { readonly model: string }>>;

/**
 * A query for one record that can be chained to its relations. `findUnique(…).author().posts()` is a nested `select`.
 */
export function fluentQuery(
  relationsOf: Relations,
  model: string,
  args: unknown,
  run: (args: unknown, withPrisma?: WithPrisma) => Promise<unknown>,
  scope?: object,
): LazyQuery<unknown> {
  const relations = relationsOf(model);
  const Fluent = classFor(relations);
  return new Fluent(
    (withPrisma) => run(args, withPrisma),
    scope,
    (name, nested) => {
      const runNested = async (inner: unknown, withPrisma?: WithPrisma): Promise<unknown> => {
        const own = Object.entries(objectOf(args ?? {}, "A query")).filter(
          ([key]) => !["include", "omit"].includes(key),
        );
        const parent = await run({ ...Object.fromEntries(own), select: { [name]: inner ?? true } }, withPrisma);
        return parent && (parent as Row)[name];
      };
      return fluentQuery(relationsOf, String(relations[name]?.model), nested, runNested, scope);
    },
  );
}

type Follow = (relation: string, args: unknown) => LazyQuery<unknown>;

type FluentClass = new (run: Run<unknown>, scope: object | undefined, follow: Follow) => LazyQuery<unknown>;

/** Each model gets a class, so that its methods aren't made again for every query. */
const classes = new WeakMap<object, FluentClass>();

function classFor(relations: object): FluentClass {
  const known = classes.get(relations);
  if (known !== undefined) return known;
  class FluentQuery extends LazyQuery<unknown> {
    readonly #follow: Follow;

    constructor(run: Run<unknown>, scope: object | undefined, follow: Follow) {
      super(run, scope);
      this.#follow = follow;
    }

    static {
      for (const name of Object.keys(relations)) {
        Reflect.set(this.prototype, name, function (this: FluentQuery, args: unknown) {
          return this.#follow(name, args);
        });
      }
    }
  }
  classes.set(relations, FluentQuery);
  return FluentQuery;
}
