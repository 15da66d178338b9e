import type { Binding } from "./access";
import { type AuthzOptions, type Draft, type ExtraRules, type Policy, buildPolicy } from "./build-policy";
import { rowTerms } from "./columns";
import { withArticle } from "./grammar";
import { rulesAbout } from "./own-record";
import type { Rule } from "./rule";
import {
  type ModelFacts,
  type ModelName,
  type RelationsOf,
  type RowOf,
  type Schema,
  type WhereOf,
  anchorOf,
  factsOf,
  isImplicit,
} from "./schema";
import { type ColumnTerms, type Terms, schemaTerms } from "./schema-terms";

const USUAL_ACTIONS = ["view", "create", "update", "delete"] as const;

export interface ModelOptions<
  Subject,
  Column extends string = string,
  Action extends string = string,
  Extra extends string = string,
  Omitted extends string = string,
  Computed extends string = string,
  Relation extends string = string,
> {
  /** What refusals call a record. By default, the model's name in lower case. */
  readonly type?: string;
  /** By default: view, create, update and delete. */
  readonly actions?: readonly Action[];
  /** Fields that rules may name though they are not columns. Your own code must enforce those rules. */
  readonly fields?: readonly Extra[];
  /** Columns that nobody reads through the scoped client, such as a password's hash. */
  readonly omit?: readonly Omitted[];
  /** Columns such as a version number, which go with the record whatever the field rules say. */
  readonly bookkeeping?: readonly Column[];
  /** An Int column that counts a record's updates. A write that names an older version gets a 412. */
  readonly version?: Column;
  /** Yes-or-no facts about a record that code works out. The database cannot filter by them. */
  readonly computed?: readonly Computed[];
  /**
   * Relations whose foreign key may be set to a record of the same tenant that the caller can't view. Whoever may make
   * that write can then find out whether a record with a given key exists.
   */
  readonly mayPointAtHidden?: readonly Relation[];
  /** This model's tenant column if it is not the usual one, or false if no tenant owns its rows. */
  readonly tenant?: Column | false;
  /** Rules that several policies share, such as a read-only mode. `describe` leaves them out. */
  readonly extraRules?: ExtraRules<Subject>;
  /** @deprecated Use `extraRules`. */
  readonly standing?: ExtraRules<Subject>;
}

/** What the scoped client needs of a policy. `Hidden` are the columns that a result may lack. */
export interface Enforceable<
  Subject,
  S extends Schema = Schema,
  Model extends string = string,
  Hidden extends string = string,
  Omitted extends string = string,
> {
  readonly schema: S;
  readonly model: Model;
  readonly omit: readonly Omitted[];
  /** The columns that the rules for viewing may hide on a record that is itself in view. */
  readonly hideable: readonly Hidden[];
  readonly bookkeeping: readonly string[];
  readonly version?: string;
  readonly computed: readonly string[];
  readonly mayPointAtHidden?: readonly string[];
  readonly tenant: string | null;
  readonly bind: (subject: Subject) => Binding;
}

/** The policy of any Prisma model. */
export interface ModelPolicy<Subject = never> extends Enforceable<Subject> {
  readonly type: string;
  readonly actions: readonly string[];
  rulesOf(action: string): readonly Rule<never>[];
}

type ColumnName<S extends Schema, Model> = keyof RowOf<S, Model> & string;

/** The relations of a model whose facts fit `Facts`. */
type RelationName<S extends Schema, Model, Facts> = {
  [Name in keyof RelationsOf<S, Model> & string]: RelationsOf<S, Model>[Name] extends Facts ? Name : never;
}[keyof RelationsOf<S, Model> & string];

/** A rule can name a column, or an implicit many-to-many relation. */
type FieldName<S extends Schema, Model> = ColumnName<S, Model> | RelationName<S, Model, { columns: readonly [] }>;

/** A row for `can`. It throws if a rule needs a column or a relation that was not loaded. */
type Checked<S extends Schema, Model, Computed extends string> = Readonly<
  Partial<RowOf<S, Model> & Record<keyof RelationsOf<S, Model>, object | null> & Record<Computed, boolean>>
>;

type FieldsIn<R> = R extends Rule<never, string, infer Field> ? Field : never;

/** A deny on a field hides that field. An allow on a field opens the record and may leave any other hidden. */
type HiddenBy<R, Column extends string> =
  R extends Rule<never, infer Action, infer Field>
    ? "view" extends Action
      ? [Field] extends [never]
        ? never
        : R["effect"] extends "deny"
          ? Field
          : Column
      : never
    : never;

export type PolicyOf<
  Subject,
  S extends Schema,
  Model extends ModelName<S>,
  Action extends string,
  Field extends string,
  Hidden extends string,
  Omitted extends string,
  Computed extends string,
> = Policy<Subject, Checked<S, Model, Computed>, Action, Field, WhereOf<S, Model>> &
  Enforceable<Subject, S, Model, Hidden, Omitted>;

type Hideable<S extends Schema, Model extends ModelName<S>, R> = Exclude<
  HiddenBy<R, ColumnName<S, Model>> & ColumnName<S, Model>,
  S["models"][Model]["key"][number]
>;

type UsualAction = (typeof USUAL_ACTIONS)[number];

export interface SchemaAuthz<Subject, S extends Schema> {
  policy<Model extends ModelName<S>, R extends Rule<Subject, UsualAction, FieldName<S, Model>>>(
    this: void,
    model: Model,
    rules: (row: Terms<Subject, S, Model>) => readonly R[],
  ): PolicyOf<Subject, S, Model, UsualAction, FieldsIn<R>, Hideable<S, Model, R>, never, never>;

  policy<
    Model extends ModelName<S>,
    R extends Rule<Subject, NoInfer<Action>, FieldName<S, Model> | NoInfer<Extra>>,
    const Action extends string = UsualAction,
    const Extra extends string = never,
    const Omitted extends ColumnName<S, Model> = never,
    const Computed extends string = never,
  >(
    this: void,
    model: Model,
    options: ModelOptions<
      Subject,
      ColumnName<S, Model>,
      Action,
      Extra,
      Omitted,
      Computed,
      RelationName<S, Model, { foreignKey: true }>
    >,
    rules: (row: Terms<Subject, S, Model> & ColumnTerms<Subject, Record<Computed, boolean>>) => readonly R[],
  ): PolicyOf<Subject, S, Model, Action, FieldsIn<R> | Extra, Hideable<S, Model, R>, Omitted, Computed>;
}

type Rules<Subject> = (row: object) => readonly Rule<Subject>[];

export function schemaAuthz<Subject, S extends Schema>(
  authz: AuthzOptions<Subject>,
  schema: S,
): SchemaAuthz<Subject, S> {
  function policy(model: string, ...rest: [Rules<Subject>] | [ModelOptions<Subject>, Rules<Subject>]): object {
    const [options, rules] = rest.length === 1 ? [{}, rest[0]] : rest;
    return modelPolicy(authz, schema, model, options, rules);
  }
  // The overloads narrow what a policy accepts; at run time it checks each name again.
  return { policy } as never;
}

function modelPolicy<Subject>(
  authz: AuthzOptions<Subject>,
  schema: Schema,
  model: string,
  options: ModelOptions<Subject>,
  rules: Rules<Subject>,
): Policy<Subject> & Enforceable<Subject> {
  const facts = factsOf(schema, model);
  const { type = inWords(model), actions = USUAL_ACTIONS, omit = [], computed = [] } = options;
  const { mayPointAtHidden = [], version } = options;
  const bookkeeping = [...(options.bookkeeping ?? []), ...(version === undefined ? [] : [version])];
  const columns = Object.keys(facts.columns);
  const links = Object.entries(facts.relations).flatMap(([name, relation]) => (isImplicit(relation) ? name : []));
  const nameable = [...columns, ...links];

  const declared = Object.fromEntries(computed.map((name) => [name, "required"]));
  const written = rulesAbout({ model }, (row) =>
    rules({ ...schemaTerms(schema, model, row), ...rowTerms(declared, row) }),
  );
  const named = written.flatMap((rule) => rule.fields ?? []);
  const fields = [...new Set([...(options.fields ?? []), ...named.filter((field) => nameable.includes(field))])];
  const tenant = tenantOf(authz, model, facts, options);

  const unknown = [...omit, ...bookkeeping].find((name) => !columns.includes(name));
  if (unknown !== undefined) throw new TypeError(`${model} has no column "${unknown}".`);
  if (version !== undefined) assertCountsUpdates(model, facts, version, omit);
  const taken = computed.find((name) => name in facts.columns || name in facts.relations);
  if (taken !== undefined) throw new TypeError(`"${taken}" is a field of ${model}, so it cannot be computed.`);
  const ruled = bookkeeping.find((name) => named.includes(name));
  if (ruled !== undefined) throw new TypeError(`A rule names "${ruled}", so it cannot be a bookkeeping column.`);
  const pointless = mayPointAtHidden.find((name) => facts.relations[name]?.foreignKey !== true);
  if (pointless !== undefined) throw new TypeError(`${model} holds no foreign key for a relation "${pointless}".`);
  const viewed = written.flatMap((rule) => (rule.actions.includes("view") ? (rule.fields ?? []) : []));
  const link = viewed.find((name) => links.includes(name) && !options.fields?.includes(name));
  if (link !== undefined) {
    throw new TypeError(`A rule for viewing names "${link}". A link is visible whenever both of its records are.`);
  }

  const anchor = tenant?.nullable === false ? tenant.column : anchorOf(facts);
  // Ignoring the deprecated name would drop its deny rules.
  const sources = [options.extraRules, (options as { readonly standing?: ExtraRules<Subject> }).standing];
  const extraRules: ExtraRules<Subject> = (action) => sources.flatMap((rulesFor) => rulesFor?.(action) ?? []);
  const policy = buildPolicy(authz, {
    type,
    model,
    actions,
    fields,
    columns: nameable,
    anchor,
    written,
    extraRules,
    tenant,
  });

  const viewRules = actions.includes("view") ? policy.rulesOf("view").filter((rule) => rule.fields) : [];
  const denied = viewRules.flatMap((rule) => (rule.effect === "deny" ? (rule.fields ?? []) : []));
  const hiddenKey = facts.key.find((column) => denied.includes(column) || omit.includes(column));
  if (hiddenKey !== undefined)
    throw new TypeError(`"${hiddenKey}" identifies ${withArticle(type)}, so it cannot be hidden.`);
  const opensSome = viewRules.some((rule) => rule.effect === "allow");
  const hideable = columns.filter(
    (column) => (opensSome || denied.includes(column)) && !facts.key.includes(column) && !bookkeeping.includes(column),
  );

  const bind = (subject: Subject): Binding => policy.for(subject);
  return {
    ...policy,
    schema,
    model,
    omit,
    hideable,
    bookkeeping,
    version,
    computed,
    mayPointAtHidden,
    tenant: tenant?.column ?? null,
    bind,
  };
}

function assertCountsUpdates(model: string, facts: ModelFacts, version: string, omit: readonly string[]): void {
  const column = facts.columns[version];
  if (column?.type === "Int" && !column.nullable && !facts.key.includes(version) && !omit.includes(version)) return;
  throw new TypeError(
    `${model}.${version} can't be a version. That takes a required Int, outside the key and not omitted.`,
  );
}

function tenantOf<Subject>(
  authz: AuthzOptions<Subject>,
  model: string,
  facts: ModelFacts,
  options: ModelOptions<Subject>,
): Draft<Subject>["tenant"] {
  const column = options.tenant ?? authz.tenant?.column ?? false;
  if (column === false) return null;
  if (authz.tenant === undefined) throw new TypeError(`${model} names a tenant column, but createAuthz has no tenant.`);
  const found = facts.columns[column];
  if (found === undefined) {
    throw new TypeError(`${model} has no column "${column}". Name its tenant column, or give it "tenant: false".`);
  }
  return { column, nullable: found.nullable === true, ...(found.type === "BigInt" && { native: "BigInt" }) };
}

/** `RouteRule` becomes `route rule`. */
export function inWords(model: string): string {
  return model.replace(/(?<=[a-z])[A-Z]/g, " $&").toLowerCase();
}
