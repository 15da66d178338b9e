/** A value that a column can hold and a rule can compare. */
export type Scalar = string | number | boolean | Date;

/**
 * Anything else counts as missing. NaN, an invalid date or a promise equals nothing, and would switch
 * a deny off. Prisma truncates a fraction that meets an Int column, so a list would outgrow the check.
 */
export function isScalar(value: unknown): value is Scalar {
  if (typeof value === "string" || typeof value === "boolean") return true;
  return Number.isSafeInteger(value instanceof Date ? value.getTime() : value);
}

export type Operator = "is" | "in" | "lt" | "lte" | "gt" | "gte" | "isNull" | "has";

/** Something about the caller that a column is compared with. Null and undefined mean "missing". */
export interface Attribute<Subject, Value> {
  readonly label: string;
  readonly read: (subject: Subject) => Value | null | undefined;
  /** It is a value written in the rule, and the same for every caller. */
  readonly constant?: boolean;
}

/** A question about the caller alone. Undefined means "not known". */
export interface Fact<Subject> {
  readonly kind: "fact";
  readonly label: string;
  readonly negative?: string;
  readonly test: (subject: Subject) => boolean | undefined;
}

/** The record whose terms a condition was written with. Each callback in a policy is given a new one. */
export interface TermSource {
  readonly model?: string;
}

export type Moment = "before" | "after";

/** A column of the same row, in the place of a value. */
export interface OtherColumn {
  readonly model: string;
  readonly column: string;
  readonly nullable: boolean;
}

export interface Comparison<Subject> {
  readonly kind: "compare";
  readonly column: string;
  readonly nullable: boolean;
  readonly native?: string;
  readonly source?: TermSource;
  readonly operator: Operator;
  readonly operand: Attribute<Subject, Scalar | readonly Scalar[]>;
  readonly other?: OtherColumn;
  /** For `changes()`: it is about the column's value before an update, or after it, whichever row it is asked of. */
  readonly moment?: Moment;
}

/** The columns that a comparison reads. */
export function columnsReadBy({ column, other }: Pick<BoundComparison, "column" | "other">): string[] {
  return other ? [column, other.column] : [column];
}

export type Cardinality = "one" | "optional" | "many";

/** Holds when a related row meets `where`. */
export interface Step<Subject> {
  readonly kind: "step";
  readonly relation: string;
  readonly cardinality: Cardinality;
  readonly where: Condition<Subject> | PolicyReference<Subject>;
  readonly source?: TermSource;
}

/** Holds when another policy allows an action on the row. It is always the `where` of a step. */
export interface PolicyReference<Subject> {
  readonly kind: "referral";
  readonly action: string;
  /** The conditions of that policy's rules for the action. */
  readonly conditions: readonly Condition<Subject>[];
  /** Those of them that belong to deny rules. */
  readonly denies?: readonly Condition<Subject>[];
  readonly bind: (subject: Subject, whenUnknown: boolean) => Residual;
}

/** A condition on one column, once the caller's value is filled in. */
export interface BoundComparison {
  readonly kind: "compare";
  readonly column: string;
  readonly nullable: boolean;
  readonly native?: string;
  readonly operator: Operator;
  readonly value: Scalar | readonly Scalar[];
  readonly other?: OtherColumn;
  readonly moment?: Moment;
}

export interface BoundStep {
  readonly kind: "step";
  readonly relation: string;
  readonly cardinality: Cardinality;
  readonly where: Open | true;
}

/** A condition that still depends on the row. No junction in it is empty or holds a constant. */
export type Open =
  | BoundComparison
  | BoundStep
  | { readonly kind: "all" | "any"; readonly of: readonly Open[] }
  | { readonly kind: "not"; readonly of: Open };

/** What is left of a condition once the caller is known. */
export type Residual = Open | boolean;

export type Condition<Subject> = (
  | Fact<Subject>
  | Comparison<Subject>
  | Step<Subject>
  | { readonly kind: "all" | "any"; readonly of: readonly Condition<Subject>[] }
  | { readonly kind: "not"; readonly of: Condition<Subject> }
) & {
  /** What explanations call it, in place of the generated words. */
  readonly wording?: string;
  /** What they call its opposite. */
  readonly negative?: string;
  /** For `changes()`: what a record must meet for an update to be able to make that change. */
  readonly possibleIf?: Condition<Subject>;
};

/**
 * A question about the caller, labelled as a statement: "you are an admin". A refusal says the opposite.
 * That is worked out for a label such as "you are …", "you have …" or "you can …". For another, give `negative`.
 */
export function fact<Subject>(label: string, test: Fact<Subject>["test"], negative?: string): Fact<Subject> {
  return { kind: "fact", label, negative, test };
}

/** What `isNotEmpty` asks of a related row. */
export const EXISTS: Fact<unknown> = fact("it exists", () => true);

export const anyone: Fact<unknown> = fact("you are anyone at all", () => true);

/** For apps whose caller is null or undefined until someone signs in. */
export const signedIn: Fact<unknown> = fact("you are signed in", (caller) => caller !== null && caller !== undefined);

export function attribute<Subject, Value>(
  label: string,
  read: (subject: Subject) => Value | null | undefined,
): Attribute<Subject, Value> {
  return { label, read };
}

export function all<Subject>(...of: readonly Condition<Subject>[]): Condition<Subject> {
  return { kind: "all", of };
}

export function any<Subject>(...of: readonly Condition<Subject>[]): Condition<Subject> {
  return { kind: "any", of };
}

export function not<Subject>(of: Condition<Subject>): Condition<Subject> {
  return { kind: "not", of };
}

/** The same condition, which explanations show as one line in your words: "you can edit its folder". */
export function described<Subject>(
  wording: string,
  condition: Condition<Subject>,
  negative?: string,
): Condition<Subject> {
  return { ...condition, wording, negative };
}

/** Every fact and comparison in a condition, for tools that ask what a rule depends on. */
export function leavesOf<Subject>(condition: Condition<Subject>): (Fact<Subject> | Comparison<Subject>)[] {
  switch (condition.kind) {
    case "fact":
    case "compare":
      return [condition];
    case "step":
      return (condition.where.kind === "referral" ? condition.where.conditions : [condition.where]).flatMap(leavesOf);
    case "not":
      return leavesOf(condition.of);
    case "all":
    case "any":
      return condition.of.flatMap(leavesOf);
  }
}
