import { type Access, BoundAccess, type Rulebook } from "./access";
import type { Attribute, Comparison, Condition, Scalar } from "./condition";
import { type SummaryLine, sentence, summarize } from "./english";
import { type Rule, allow, asWritten } from "./rule";
import type { Where } from "./to-where";

export interface Policy<
  Subject,
  Row = object,
  Action extends string = string,
  Field extends string = string,
  Filter = Where,
> {
  readonly type: string;
  readonly actions: readonly Action[];
  readonly fields: readonly Field[];
  /** Binds a caller. The latest binding is reused for the same object, so a subject must never be mutated. */
  for(subject: Subject): Access<Row, Action, Field, Filter>;
  /** What do the rules say? */
  describe(action: Action): string;
  /** The same, with the alternatives kept apart so that a page can list them. */
  summarize(action: Action): readonly SummaryLine[];
  rulesOf(action: Action): readonly Rule<Subject>[];
}

export interface AuthzOptions<Subject, Tenant extends string = string> {
  /** For a multi-tenant app: the column that every model has, and the caller's value for it. No rule reaches past it. */
  readonly tenant?: { readonly column: Tenant; readonly is: Attribute<Subject, string | number | bigint> };
  /** Whoever meets this passes every allow. Denies and the tenant still bind them. */
  readonly superuser?: Condition<Subject>;
  /** Another subject whose access limits this one's, such as the real person behind an impersonation. */
  readonly cappedBy?: (subject: Subject) => Subject | null;
}

/** Gives further rules for each action, to be shared among policies. */
export type ExtraRules<Subject> = (action: string) => readonly Rule<Subject>[];

export interface Draft<Subject> extends Pick<Rulebook<Subject>, "type" | "model" | "fields" | "columns" | "anchor"> {
  readonly actions: readonly string[];
  readonly written: readonly Rule<Subject>[];
  readonly extraRules: ExtraRules<Subject>;
  readonly tenant: Pick<Comparison<Subject>, "column" | "nullable" | "native"> | null;
}

export interface BuiltPolicy<Subject> extends Policy<Subject> {
  for(subject: Subject): BoundAccess<Subject>;
}

export function buildPolicy<Subject>(options: AuthzOptions<Subject>, draft: Draft<Subject>): BuiltPolicy<Subject> {
  const { type, actions, fields } = draft;
  const book = rulebook(options, draft);
  const ownRules = (action: string): Rule<Subject>[] =>
    book
      .rulesOf(action)
      .filter((rule) => !rule.standing)
      .map(asWritten);
  // One binding is enough for a loop over rows. A WeakMap of them all costs more to collect than it saves.
  let latest: BoundAccess<Subject> | undefined;
  return {
    type,
    actions,
    fields,
    for: (subject) => {
      // Null, like any id, is the same value in every request. Its binding would keep a rule's clock standing still.
      if (!(subject instanceof Object)) return new BoundAccess(book, subject);
      if (latest?.subject !== subject) latest = new BoundAccess<Subject>(book, subject);
      return latest;
    },
    describe: (action) => sentence(type, action, ownRules(action)),
    summarize: (action) => summarize(type, action, ownRules(action)),
    rulesOf: (action) => book.rulesOf(action),
  };
}

function rulebook<Subject>(options: AuthzOptions<Subject>, draft: Draft<Subject>): Rulebook<Subject> {
  const { tenant, superuser, cappedBy = (): null => null } = options;
  const { type, model, actions, fields, columns, anchor, written, extraRules } = draft;

  for (const rule of written) checkNames(rule, draft);

  const byAction = new Map(
    actions.map((action) => {
      const added = [...(superuser ? [allow(action, "superuser", superuser)] : []), ...extraRules(action)];
      const stray = added.find((rule) => !rule.actions.includes(action));
      if (stray) throw new TypeError(`Rule "${stray.name}" was given for "${action}", which it does not name.`);
      const own = written.filter((rule) => rule.actions.includes(action));
      return [action, [...own, ...added.map((rule) => ({ ...rule, standing: true }))]];
    }),
  );

  return {
    type,
    model,
    fields,
    columns,
    anchor,
    cappedBy,
    inTenant:
      tenant && draft.tenant
        ? { kind: "compare", ...draft.tenant, operator: "is", operand: tenant.is as Attribute<Subject, Scalar> }
        : null,
    tenantOf: tenant?.is.read,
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
  if (rule.whenChanged && (rule.before || rule.actions.some((one) => ["view", "create", "delete"].includes(one)))) {
    throw new TypeError(`Rule "${rule.name}" has changes(), which is decided only after an update.`);
  }
  const stray =
    rule.actions.find((action) => !actions.includes(action)) ?? rule.fields?.find((field) => !fields.includes(field));
  if (stray !== undefined) throw new TypeError(`Rule "${rule.name}" names "${stray}", which ${type} does not have.`);
}
