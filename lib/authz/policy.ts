import { type Access, BoundAccess, type Rulebook } from "./access";
import { type Columns, type Loaded, type RowTerms, rowTerms } from "./columns";
import type { Attribute, Condition } from "./condition";
import { sentence } from "./english";
import { type Rule, allow } from "./rule";

export interface Policy<Subject, Row = object, Action extends string = string, Field extends string = string> {
  readonly type: string;
  readonly actions: readonly Action[];
  readonly fields: readonly Field[];
  /** Binds a caller. The latest binding is reused for the same object, so a subject must never be mutated. */
  for(subject: Subject): Access<Row, Action, Field>;
  /** What does the rule say? */
  describe(action: Action): string;
  rulesOf(action: Action): readonly Rule<Subject>[];
}

export interface AuthzOptions<Subject, Tenant extends string> {
  /** The column that every model has, and the caller's value for it. No rule reaches past it. */
  readonly tenant: { readonly column: Tenant; readonly is: Attribute<Subject, string | number> };
  /** Whoever meets this passes every allow. Denies and the tenant still bind them. */
  readonly superuser?: Condition<Subject>;
  /** Another subject whose access limits this one's, such as the real person behind an impersonation. */
  readonly cappedBy?: (subject: Subject) => Subject | null;
}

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
  /** Starts a policy. `standing` gives further rules for each action, to be shared among policies. */
  model<Model extends Record<Tenant, unknown>>(
    type: string,
    standing?: (action: string) => readonly Rule<Subject>[],
  ): PolicyMaker<Subject, Model, Tenant>;
}

export function createAuthz<Subject extends object, const Tenant extends string>(
  options: AuthzOptions<Subject, Tenant>,
): Authz<Subject, Tenant> {
  return {
    model: (type, standing = () => []) => ({
      policy: ({ actions, columns, fields = [], rules }) => {
        const written = rules(rowTerms(columns ?? {}) as never);
        const book = rulebook(options, { type, actions, fields, written, standing });
        // One binding is enough for a loop over rows. A WeakMap of them all costs more to collect than it saves.
        let latest: BoundAccess<Subject> | undefined;
        return {
          type,
          actions,
          fields,
          for: (subject) => {
            if (latest?.subject !== subject) latest = new BoundAccess(book, subject);
            // The definition's types narrow what the binding accepts; at run time it checks each name again.
            return latest as never;
          },
          describe: (action) =>
            sentence(
              type,
              action,
              book.rulesOf(action).filter((rule) => !rule.standing),
            ),
          rulesOf: (action) => book.rulesOf(action),
        };
      },
    }),
  };
}

interface Draft<Subject> {
  readonly type: string;
  readonly actions: readonly string[];
  readonly fields: readonly string[];
  readonly written: readonly Rule<Subject>[];
  readonly standing: (action: string) => readonly Rule<Subject>[];
}

function rulebook<Subject>(options: AuthzOptions<Subject, string>, draft: Draft<Subject>): Rulebook<Subject> {
  const { tenant, superuser, cappedBy = (): null => null } = options;
  const { type, actions, fields, written, standing } = draft;

  for (const rule of written) checkNames(rule, draft);

  const byAction = new Map(
    actions.map((action) => {
      const added = [...(superuser ? [allow(action, "superuser", superuser)] : []), ...standing(action)];
      const stray = added.find((rule) => !rule.actions.includes(action));
      if (stray) throw new TypeError(`Rule "${stray.name}" was given for "${action}", which it does not name.`);
      const own = written.filter((rule) => rule.actions.includes(action));
      return [action, [...own, ...added.map((rule) => ({ ...rule, standing: true }))]];
    }),
  );

  return {
    type,
    fields,
    cappedBy,
    inTenant: { kind: "compare", column: tenant.column, nullable: false, operator: "is", operand: tenant.is },
    rulesOf: (action) => {
      const rules = byAction.get(action);
      if (rules === undefined) throw new TypeError(`The ${type} policy has no action "${action}".`);
      return rules;
    },
  };
}

/** Types catch most of these too. A deny that a slip has detached from its action or field would fail open. */
function checkNames<Subject>(rule: Rule<Subject>, { type, actions, fields }: Draft<Subject>): void {
  if (rule.actions.length === 0 || rule.fields?.length === 0) {
    throw new TypeError(`Rule "${rule.name}" has an empty list of actions or fields.`);
  }
  const stray =
    rule.actions.find((action) => !actions.includes(action)) ?? rule.fields?.find((field) => !fields.includes(field));
  if (stray !== undefined) throw new TypeError(`Rule "${rule.name}" names "${stray}", which ${type} does not have.`);
}
