import { objectOf } from "./arguments";
import type { Row } from "./prisma";

/** Like Prisma's own, a query runs when it is first awaited. */
export class LazyQuery<Result> implements Promise<Result> {
  readonly [Symbol.toStringTag] = "ScopedQuery";
  // These are #private because a fluent query also gets a property for each relation, and the names could clash.
  readonly #run: () => Promise<Result>;
  #result?: Promise<Result>;

  constructor(run: () => Promise<Result>) {
    this.#run = run;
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
  run: (args: unknown) => Promise<unknown>,
): LazyQuery<unknown> {
  const follows = Object.entries(relationsOf(model)).map(([name, relation]) => {
    const runNested = async (nested: unknown): Promise<unknown> => {
      const own = Object.entries(objectOf(args ?? {}, "A query")).filter(([key]) => !["include", "omit"].includes(key));
      const parent = (await run({ ...Object.fromEntries(own), select: { [name]: nested ?? true } })) as Row | null;
      return parent && parent[name];
    };
    return [name, (nested: unknown) => fluentQuery(relationsOf, relation.model, nested, runNested)] as const;
  });
  return Object.assign(new LazyQuery(() => run(args)), Object.fromEntries(follows));
}
