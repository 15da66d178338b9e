import { type Comparison, columnsReadBy, fact, not } from "./condition";
import { type Explanation, explain } from "./explain";
import { implies, pushNotInward } from "./implies";
import { maySplitPolicyList } from "./long-lists";
import {
  type BoundStep,
  type BoundSteps,
  type Question,
  type Residual,
  bind,
  join,
  negate,
  questionsOf,
} from "./residual";
import { type Rule, asWritten, deny, rulesFor, rulesInForce, withoutChange } from "./rule";
import { type Predicate, toPredicate } from "./to-predicate";
import { type Where, constantWhere, noteOrigin, toWhere } from "./to-where";

/** What one caller may do under one policy. */
export interface Access<Row, Action extends string, Field extends string, Filter = Where> {
  /** May I do this to that record? */
  can(action: Action, row: Row): boolean;
  /** Could there be a record that I may do this to? For menus; it says nothing of any one record. */
  canSome(action: Action): boolean;
  /** May I do this to every record (of my tenant, if there is one), whatever it holds besides `given`? */
  canEvery(action: Action, given?: object): boolean;
  /** To which records? With a field: on which records may I do this to that field? */
  where(action: Action, field?: Field): Filter;
  /** To which fields of that record? */
  fields(action: Action, row: Row): ReadonlySet<Field>;
  /** Why? Without a row it explains `canSome`. */
  explain(action: Action, row?: Row, field?: Field): Explanation;
}

/** One caller's access, with what the scoped client and other policies need beyond yes and no. */
export interface Binding extends Access<object, string, string> {
  /** What is left to ask of a record, or of one of its fields. */
  residual(action: string, field?: string): Residual;
  /** The same for a rule of another policy. In a deny, missing data must count as "this policy allows it". */
  referral(action: string, whenUnknown: boolean): Residual;
  /** What a record must meet to be in the caller's tenant. */
  inTenant(): Residual;
  /** All that deciding or explaining this action may ask of a record. */
  questions(action: string): Question[];
  /** Those of them that are about its relations. */
  steps(action: string): BoundStep[];
  /** The record's own columns that deciding or explaining this action may read. */
  columns(action: string): string[];
  /** The access that a changed record is held to: without `beforeOnly` denies, and with `afterOnly` allows. */
  afterChange(): Binding;
  /** The access that the record was held to before an update, once the update has decided each `changes()`. */
  knowingChange(): Binding;
}

export interface Rulebook<Subject> {
  readonly type: string;
  /** The Prisma model, for a policy that was written against a schema. */
  readonly model?: string;
  /** The fields that `fields()` reports on. */
  readonly fields: readonly string[];
  /** The model's columns and its implicit many-to-many relations. One that no rule names can be asked about too. */
  readonly columns?: readonly string[];
  /** A column that is never null, to write the filter for every row or for none. By default the tenant's, or `id`. */
  readonly anchor?: string;
  /** Null for a model that no tenant owns. */
  readonly inTenant: Comparison<Subject> | null;
  /** A subject's tenant, where `inTenant` is not there to tell. */
  readonly tenantOf?: (subject: Subject) => unknown;
  rulesOf(action: string): readonly Rule<Subject>[];
  cappedBy(subject: Subject): Subject | null;
}

export class BoundAccess<Subject> implements Binding {
  private recordChecks?: Map<string, Predicate>;
  private fieldChecks?: Map<string, (readonly [field: string, check: Predicate])[]>;
  private residuals?: Map<string, Residual>;
  private boundSteps?: BoundSteps;
  private readonly cap: BoundAccess<Subject> | null;

  constructor(
    private readonly book: Rulebook<Subject>,
    readonly subject: Subject,
    private readonly isChanged = false,
  ) {
    const other = book.cappedBy(subject);
    this.cap = other === null ? null : new BoundAccess(book, other, isChanged);
  }

  can(action: string, row: object): boolean {
    let check = (this.recordChecks ??= new Map<string, Predicate>()).get(action);
    if (check === undefined)
      this.recordChecks.set(action, (check = toPredicate(this.decide(action, undefined, false))));
    return check(row);
  }

  canSome(action: string): boolean {
    return this.residual(action) !== false;
  }

  canEvery(action: string, given: object = {}): boolean {
    return (
      this.canSome(action) && holdsForEveryRow(this.inTenant(), this.withinTenant(action, undefined, false), given)
    );
  }

  inTenant(): Residual {
    return this.book.inTenant === null || bind(this.book.inTenant, this.subject, false);
  }

  where(action: string, field?: string): Where {
    const { model, inTenant, anchor = inTenant?.column ?? "id" } = this.book;
    const residual = this.residual(action, field);
    const constant = (value: boolean): Where => {
      const where = constantWhere(value, anchor);
      return model === undefined ? where : noteOrigin(where, { model, residual: value });
    };
    if (typeof residual === "boolean") return constant(residual);
    const where = toWhere(residual, false, model);
    return maySplitPolicyList({ where }) ? { AND: [where, constant(true)] } : where;
  }

  fields(action: string, row: object): ReadonlySet<string> {
    let checks = (this.fieldChecks ??= new Map<string, (readonly [string, Predicate])[]>()).get(action);
    if (checks === undefined) {
      checks = this.book.fields.map((field) => [field, toPredicate(this.residual(action, field))]);
      this.fieldChecks.set(action, checks);
    }
    return new Set(checks.filter(([, check]) => check(row)).map(([field]) => field));
  }

  explain(action: string, row?: object, field?: string): Explanation {
    const { inTenant } = this.book;
    const builtIn = inTenant ? [deny(action, "another tenant", not(inTenant))] : [];
    if (this.cap) {
      const within = this.sharesTenant(this.cap) && this.cap.explain(action, row, field).allowed;
      builtIn.push(
        deny(
          action,
          "beyond your own access",
          fact("you couldn't do this as yourself", () => !within),
        ),
      );
    }
    const rules = [...this.rules(action, field), ...builtIn.map((rule) => ({ ...rule, standing: true }))];
    const { subject, isChanged, boundSteps: steps } = this;
    // Where no rule tells the fields apart, a refusal is about the whole record.
    const named = this.book.rulesOf(action).some((rule) => rule.fields) ? field : undefined;
    return explain(rules, { type: this.book.type, action, subject, row, field: named, isChanged, steps });
  }

  residual(action: string, field?: string): Residual {
    if (field !== undefined) return this.decide(action, field, false);
    let residual = (this.residuals ??= new Map<string, Residual>()).get(action);
    if (residual === undefined) this.residuals.set(action, (residual = this.decide(action, undefined, false)));
    return residual;
  }

  referral(action: string, whenUnknown: boolean): Residual {
    // An allow for one change of this record must give no access to the records that refer to it.
    const access = this.book.rulesOf(action).some((rule) => rule.whenChanged) ? this.withRules(withoutChange) : this;
    return whenUnknown ? access.decide(action, undefined, true) : access.residual(action);
  }

  knowingChange(): BoundAccess<Subject> {
    return this.withRules(asWritten);
  }

  steps(action: string): BoundStep[] {
    return this.questions(action).filter((question) => question.kind === "step");
  }

  columns(action: string): string[] {
    return this.questions(action).flatMap((question) => (question.kind === "compare" ? columnsReadBy(question) : []));
  }

  afterChange(): BoundAccess<Subject> {
    return new BoundAccess(this.book, this.subject, true);
  }

  questions(action: string): Question[] {
    const { inTenant } = this.book;
    // A check that was compiled earlier may hold another reading of the caller.
    if (this.boundSteps === undefined) this.recordChecks?.clear();
    const steps = (this.boundSteps ??= { inAllow: new Map(), inDeny: new Map() });
    return [
      ...(inTenant ? questionsOf(inTenant, this.subject, false) : []),
      ...rulesInForce(this.book.rulesOf(action), this.isChanged).flatMap((rule) =>
        questionsOf(rule.when, this.subject, rule.effect === "deny", steps),
      ),
      ...(this.cap?.questions(action) ?? []),
    ];
  }

  private withRules(form: (rule: Rule<Subject>) => Rule<Subject>): BoundAccess<Subject> {
    return new BoundAccess({ ...this.book, rulesOf: (action) => this.book.rulesOf(action).map(form) }, this.subject);
  }

  private rules(action: string, field: string | undefined): readonly Rule<Subject>[] {
    if (field !== undefined && !this.book.fields.includes(field) && !this.book.columns?.includes(field)) {
      throw new TypeError(`The ${this.book.type} policy has no field "${field}".`);
    }
    return rulesFor(this.book.rulesOf(action), this.isChanged, field);
  }

  private decide(action: string, field: string | undefined, whenUnknown: boolean): Residual {
    const { inTenant } = this.book;
    const ownTenant = inTenant === null || bind(inTenant, this.subject, whenUnknown);
    return join("all", [ownTenant, this.withinTenant(action, field, whenUnknown)]);
  }

  /** The whole of the semantics: some allow holds, and no deny does. */
  private withinTenant(action: string, field: string | undefined, whenUnknown: boolean): Residual {
    const allows: Residual[] = [];
    const denies: Residual[] = [];
    for (const { effect, when } of this.rules(action, field)) {
      if (effect === "allow") allows.push(bind(when, this.subject, whenUnknown, this.boundSteps));
      else denies.push(bind(when, this.subject, !whenUnknown, this.boundSteps));
    }
    return join("all", [
      join("any", allows),
      negate(join("any", denies)),
      // A deny that refers to this policy must match wherever it would for the subject alone, so it takes no cap.
      this.cap === null || whenUnknown || (this.sharesTenant(this.cap) && this.cap.withinTenant(action, field, false)),
    ]);
  }

  private sharesTenant(other: BoundAccess<Subject>): boolean {
    const { inTenant, tenantOf = inTenant?.operand.read } = this.book;
    return tenantOf?.(this.subject) === tenantOf?.(other.subject);
  }
}

/** A record's required parent is in the same tenant, so a rule that asks no more of the parent holds for every record. */
function holdsForEveryRow(tenant: Residual, asked: Residual, given: object): boolean {
  if (typeof asked === "boolean") return asked;
  const residual = pushNotInward(asked);
  if (residual.kind === "all") return residual.of.every((part) => holdsForEveryRow(tenant, part, given));
  if (residual.kind === "any") return residual.of.some((part) => holdsForEveryRow(tenant, part, given));
  if (residual.kind === "step") return residual.cardinality === "one" && holdsForEveryRow(tenant, residual.where, {});
  const leaf = residual.kind === "not" ? residual.of : residual;
  const isGiven = leaf.kind === "compare" && columnsReadBy(leaf).every((column) => Object.hasOwn(given, column));
  return isGiven ? toPredicate(residual)(given) : implies(tenant, residual);
}
