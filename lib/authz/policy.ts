import { type AuthzOptions, type ExtraRules, type Policy, buildPolicy } from "./build-policy";
import { type Columns, type Loaded, type RowTerms, rowTerms } from "./columns";
import { type SchemaAuthz, schemaAuthz } from "./model-policy";
import { rulesAbout } from "./own-record";
import type { Rule } from "./rule";
import type { Schema } from "./schema";

export type { AuthzOptions, Policy };

export interface PolicyDefinition<Subject, Model, Declared, Action extends string, Field extends string> {
  readonly actions: readonly Action[];
  readonly columns?: Declared & Record<Exclude<keyof Declared, keyof Model>, never>;
  readonly fields?: readonly Field[];
  readonly rules: (
    row: RowTerms<Subject, Model, Declared>,
  ) => readonly Rule<Subject, NoInfer<Action>, NoInfer<Field>>[];
}

/** Two calls, because TypeScript cannot be told the model and infer the rest in one. */
export interface PolicyMaker<Subject, Model, Tenant extends keyof Model> {
  policy<
    const Action extends string,
    const Declared extends Columns<Model> = object,
    const Field extends string = never,
  >(
    definition: PolicyDefinition<Subject, Model, Declared, Action, Field>,
  ): Policy<Subject, Loaded<Model, Declared> & Pick<Model, Tenant>, Action, Field>;
}

export interface Authz<Subject, Tenant extends string> {
  /** Policies for the models of a Prisma schema. The scoped client enforces these. */
  withSchema<const S extends Schema>(schema: S): SchemaAuthz<Subject, S>;
  /** Starts a policy for something that is not a table, such as a report. It declares the columns that it reads. */
  model<Model extends Record<Tenant, unknown>>(
    type: string,
    extraRules?: ExtraRules<Subject>,
  ): PolicyMaker<Subject, Model, Tenant>;
}

export function createAuthz<Subject, const Tenant extends string = never>(
  options: AuthzOptions<Subject, Tenant> = {},
): Authz<Subject, Tenant> {
  const column = options.tenant?.column;
  return {
    withSchema: (schema) => schemaAuthz(options, schema),
    model: (type, extraRules = () => []) => ({
      // The definition's types narrow what the policy accepts; at run time it checks each name again.
      policy: ({ actions, columns, fields = [], rules }) =>
        buildPolicy(options, {
          type,
          actions,
          fields,
          extraRules,
          tenant: column === undefined ? null : { column, nullable: false },
          written: rulesAbout({}, (row) => rules(rowTerms(columns ?? {}, row) as never)),
        }) as never,
    }),
  };
}
