import { anyone } from "../authz/condition";
import type { ModelPolicy } from "../authz/model-policy";
import { createAuthz } from "../authz/policy";
import { allow } from "../authz/rule";
import type { ModelName, Schema } from "../authz/schema";
import { type ScopeOptions, createScope } from "./scope";
import type { TransactionOptions } from "./transaction";

type Method =
  | `find${"Many" | "First" | "Unique" | "FirstOrThrow" | "UniqueOrThrow"}`
  | `${"create" | "update"}${"" | "Many" | "ManyAndReturn"}`
  | "upsert"
  | "delete"
  | "deleteMany"
  | "count"
  | "aggregate"
  | "groupBy"
  | "fields";

/** Every model of the schema, with Prisma's own methods and types. */
export type SystemClient<Client, S extends Schema> = {
  readonly [Name in Uncapitalize<ModelName<S>> & keyof Client]: Pick<
    Client[Name],
    (Method | symbol) & keyof Client[Name]
  >;
} & {
  $transaction<Value>(
    work: (transaction: SystemClient<Client, S>) => Promise<Value>,
    options?: TransactionOptions,
  ): Promise<Value>;
  $transaction<Queries extends readonly Promise<unknown>[]>(
    queries: readonly [...Queries],
    options?: TransactionOptions,
  ): Promise<{ -readonly [At in keyof Queries]: Awaited<Queries[At]> }>;
};

/** Gives a client that skips every policy. `reason` tells whoever reads the code why that is right. */
export type AsSystem<Client, S extends Schema> = (reason: string) => SystemClient<Client, S>;

/**
 * Makes `asSystem`, for work that has no caller, such as a job or a webhook. Its client is a scoped client that is
 * allowed everything, so unlike Prisma's own it keeps the paths of a hierarchy up to date.
 */
export function createSystem<Client extends object, const Policies extends readonly ModelPolicy[]>({
  prisma,
  policies,
}: Pick<ScopeOptions<Client, Policies>, "prisma" | "policies">): AsSystem<Client, Policies[number]["schema"]> {
  let scope: ((caller: never) => unknown) | undefined;
  return (reason) => {
    if (typeof reason !== "string" || reason.trim() === "") {
      throw new TypeError('asSystem needs the reason for skipping the policies, such as asSystem("nightly cleanup").');
    }
    scope ??= createScope({ prisma, policies: openPolicies(policies) });
    return scope(null as never) as SystemClient<Client, Policies[number]["schema"]>;
  };
}

function openPolicies(own: readonly ModelPolicy[]): ModelPolicy[] {
  const schema = own[0]?.schema ?? { models: {} };
  const { policy } = createAuthz<null>().withSchema(schema);
  return Object.keys(schema.models).map((model) => {
    const { tenant = null, version } = own.find((one) => one.model === model) ?? {};
    // No rule tests the tenant. It names the lock on a hierarchy, which must be the one that callers take.
    return {
      ...policy(model, () => [allow(["view", "create", "update", "delete"], "system", anyone)]),
      tenant,
      version,
    };
  });
}
