import { type Comparison, fact, not } from "./condition";
import { type Explanation, explain } from "./explain";
import { type Residual, bind, join, negate } from "./residual";
import { type Rule, deny, speaksOf } from "./rule";
import { type Predicate, toPredicate } from "./to-predicate";
import { type Where, toWhere } from "./to-where";

/** What one caller may do under one policy. */
export interface Access<Row, Action extends string, Field extends string> {
  /** May I do this to that record? */
  can(action: Action, row: Row): boolean;
  /** Could there be a record that I may do this to? For menus; it says nothing of any one record. */
  canSome(action: Action): boolean;
  /** May I do this to every record of my tenant, whatever it holds? */
  canEvery(action: Action): boolean;
  /** To which records? With a field: on which records may I do this to that field? */
  where(action: Action, field?: Field): Where;
  /** To which fields of that record? */
  fields(action: Action, row: Row): ReadonlySet<Field>;
  /** Why? Without a row it explains `canSome`. */
  explain(action: Action, row?: Row, field?: Field): Explanation;
}

export interface Rulebook<Subject> {
  readonly type: string;
  readonly fields: readonly string[];
  readonly inTenant: Comparison<Subject>;
  rulesOf(action: string): readonly Rule<Subject>[];
  cappedBy(subject: Subject): Subject | null;
}

export class BoundAccess<Subject> implements Access<object, string, string> {
  private readonly recordChecks = new Map<string, Predicate>();
  private readonly fieldChecks = new Map<string, (readonly [field: string, check: Predicate])[]>();
  private readonly cap: BoundAccess<Subject> | null;

  constructor(
    private readonly book: Rulebook<Subject>,
    readonly subject: Subject,
  ) {
    const other = book.cappedBy(subject);
    this.cap = other === null ? null : new BoundAccess(book, other);
  }

  can(action: string, row: object): boolean {
    let check = this.recordChecks.get(action);
    if (check === undefined) this.recordChecks.set(action, (check = toPredicate(this.residual(action))));
    return check(row);
  }

  canSome(action: string): boolean {
    return this.residual(action) !== false;
  }

  canEvery(action: string): boolean {
    return this.canSome(action) && this.withinTenant(action) === true;
  }

  where(action: string, field?: string): Where {
    const residual = this.residual(action, field);
    // The tenant condition speaks of the row, so the only constant left is false.
    return typeof residual === "boolean" ? { [this.book.inTenant.column]: { in: [] } } : toWhere(residual);
  }

  fields(action: string, row: object): ReadonlySet<string> {
    let checks = this.fieldChecks.get(action);
    if (checks === undefined) {
      checks = this.book.fields.map((field) => [field, toPredicate(this.residual(action, field))]);
      this.fieldChecks.set(action, checks);
    }
    return new Set(checks.filter(([, check]) => check(row)).map(([field]) => field));
  }

  explain(action: string, row?: object, field?: string): Explanation {
    const standing = [deny(action, "another tenant", not(this.book.inTenant))];
    if (this.cap) {
      const within = this.sharesTenant(this.cap) && this.cap.explain(action, row, field).allowed;
      standing.push(
        deny(
          action,
          "beyond your own access",
          fact("you could not do this as yourself", () => !within),
        ),
      );
    }
    const rules = [...this.rules(action, field), ...standing.map((rule) => ({ ...rule, standing: true }))];
    return explain(rules, { type: this.book.type, action, subject: this.subject, row });
  }

  private rules(action: string, field: string | undefined): Rule<Subject>[] {
    if (field !== undefined && !this.book.fields.includes(field)) {
      throw new TypeError(`The ${this.book.type} policy has no field "${field}".`);
    }
    return this.book.rulesOf(action).filter((rule) => speaksOf(rule, field));
  }

  /** The whole of the semantics: some allow holds, and no deny does. */
  private withinTenant(action: string, field?: string): Residual {
    const allows: Residual[] = [];
    const denies: Residual[] = [];
    for (const { effect, when } of this.rules(action, field)) {
      if (effect === "allow") allows.push(bind(when, this.subject, false));
      else denies.push(bind(when, this.subject, true));
    }
    return join("all", [
      join("any", allows),
      negate(join("any", denies)),
      this.cap === null || (this.sharesTenant(this.cap) && this.cap.withinTenant(action, field)),
    ]);
  }

  private sharesTenant(other: BoundAccess<Subject>): boolean {
    const { operand } = this.book.inTenant;
    return operand.read(this.subject) === operand.read(other.subject);
  }

  private residual(action: string, field?: string): Residual {
    return join("all", [bind(this.book.inTenant, this.subject, false), this.withinTenant(action, field)]);
  }
}
