import type { ModelPolicy } from "../authz/model-policy";
import type { Schema } from "../authz/schema";

/** Makes a query's arguments fail to compile if they reach a model that has no policy. The error names the model. */
export type Covered<A, All extends ModelPolicy, P extends ModelPolicy> =
  Exclude<Reached<A, P["schema"]["models"], P["model"]>, All["model"]> extends infer Missing extends string
    ? [Missing] extends [never]
      ? unknown
      : Record<`${Missing} has no policy`, never>
    : never;

/**
 * The models that some arguments lead to. A name that is neither a column nor a relation, such as `where` or `create`,
 * stays on the same model. Optional names are passed over: one of Prisma's own types has every relation as one.
 */
type Reached<A, Models extends Schema["models"], Model extends string> = [A] extends [readonly (infer Item)[]]
  ? Item extends unknown
    ? Reached<Item, Models, Model>
    : never
  : [A] extends [object]
    ? { [Name in GivenIn<A>]: Through<Name, A[Name], Models, Model> }[GivenIn<A>]
    : never;

type GivenIn<A> = { [Name in keyof A]-?: object extends Pick<A, Name> ? never : Name }[keyof A] & keyof A & string;

type Through<Name, Value, Models extends Schema["models"], Model extends string> = [Value] extends [false | undefined]
  ? never
  : Name extends keyof Models[Model]["relations"]
    ? Models[Model]["relations"][Name] extends { model: infer Target extends string }
      ? Target | Reached<Value, Models, Target>
      : never
    : Name extends keyof Models[Model]["columns"]
      ? never
      : Reached<Value, Models, Model>;
