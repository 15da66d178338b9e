import { beforeChange } from "./changes";
import type { Condition } from "./condition";

/** A rule as data. */
export interface Rule<Subject, Action extends string = string, Field extends string = string> {
  readonly effect: "allow" | "deny";
  readonly actions: readonly Action[];
  readonly name: string;
  readonly when: Condition<Subject>;
  /** For a rule that has `changes()`: the condition as it was written. It takes the place of `when` after the update. */
  readonly whenChanged?: Condition<Subject>;
  /** The fields that it speaks of. Without any, it speaks of the whole record. */
  readonly fields?: readonly Field[];
  /** What to tell someone whom this deny refuses. */
  readonly reason?: string | ((subject: Subject) => string);
  /** The deny is about the record's present state rather than about the caller. */
  readonly conflict?: boolean;
  /** The deny is not asked again of the changed record. */
  readonly before?: boolean;
  /** The allow is asked only of the changed record, in place of the action's other allows. */
  readonly after?: boolean;
  /** The rule was added to every policy rather than written in this one. */
  readonly standing?: boolean;
}

type Effect = Rule<never>["effect"];

/** A rule, and the words that refine it. Each returns a new rule. */
export interface RuleBuilder<
  Subject,
  Action extends string,
  Field extends string,
  Kind extends Effect = Effect,
> extends Rule<Subject, Action, Field> {
  readonly effect: Kind;
  on<const Only extends string>(...fields: [Only, ...Only[]]): RuleBuilder<Subject, Action, Only, Kind>;
  because(reason: string | ((subject: Subject) => string)): RuleBuilder<Subject, Action, Field, Kind>;
  asConflict(): RuleBuilder<Subject, Action, Field, Kind>;
  /** For a deny that the action itself brings about, such as "already approved". */
  beforeOnly(): RuleBuilder<Subject, Action, Field, Kind>;
  /** For an allow that says where a change may lead, such as "into a folder that you can edit". */
  afterOnly(): RuleBuilder<Subject, Action, Field, Kind>;
}

type StartRule<Kind extends Effect> = <Subject, const Action extends string>(
  actions: Action | readonly Action[],
  name: string,
  when: Condition<Subject>,
) => RuleBuilder<Subject, Action, never, Kind>;

export const allow: StartRule<"allow"> = (actions, name, when) =>
  builder({ effect: "allow", actions: listOf(actions), name, ...conditionsOf(when, true) });

export const deny: StartRule<"deny"> = (actions, name, when) =>
  builder({ effect: "deny", actions: listOf(actions), name, ...conditionsOf(when, false) });

function conditionsOf<Subject>(
  written: Condition<Subject>,
  isAllow: boolean,
): Pick<Rule<Subject>, "when" | "whenChanged"> {
  const when = beforeChange(written, isAllow);
  return when === written ? { when } : { when, whenChanged: written };
}

/** The rule with its condition as it was written. */
export function asWritten<Subject>(rule: Rule<Subject>): Rule<Subject> {
  return rule.whenChanged ? { ...rule, when: rule.whenChanged } : rule;
}

/** The rule for when no column changes. */
export function withoutChange<Subject>(rule: Rule<Subject>): Rule<Subject> {
  return rule.whenChanged ? { ...rule, when: beforeChange(rule.whenChanged) } : rule;
}

function builder<Subject, Action extends string, Kind extends Effect, Field extends string = never>(
  rule: Rule<Subject, Action, Field> & { readonly effect: Kind },
): RuleBuilder<Subject, Action, Field, Kind> {
  return {
    ...rule,
    on: (...fields) => builder({ ...rule, fields }),
    because: (reason) => builder({ ...rule, reason }),
    asConflict: () => builder({ ...rule, conflict: true }),
    beforeOnly: () => {
      if (rule.effect === "allow") throw new TypeError(`Rule "${rule.name}" is an allow. beforeOnly() is for a deny.`);
      return builder({ ...rule, before: true });
    },
    afterOnly: () => {
      if (rule.effect === "deny") throw new TypeError(`Rule "${rule.name}" is a deny. afterOnly() is for an allow.`);
      return builder({ ...rule, after: true });
    },
  };
}

function listOf<Action extends string>(actions: Action | readonly Action[]): readonly Action[] {
  return typeof actions === "string" ? [actions] : actions;
}

/**
 * Whether a rule takes part in a question about one field, or about the record when there is none.
 * An allow on a field opens the record; a deny on a field closes only that field.
 */
export function appliesToField(rule: Pick<Rule<never>, "effect" | "fields">, field: string | undefined): boolean {
  if (rule.fields === undefined) return true;
  return field === undefined ? rule.effect === "allow" : rule.fields.includes(field);
}

/** @deprecated Use `appliesToField`. */
export const speaksOf = appliesToField;

/** Of one action's rules, those that are asked of the record as it is, or as an update has left it. */
export function rulesInForce<Subject>(rules: readonly Rule<Subject>[], isChanged: boolean): readonly Rule<Subject>[] {
  if (!isChanged) return rules.filter((rule) => !rule.after);
  const replacesAllows = rules.some((rule) => rule.after);
  return rules
    .filter((rule) => (rule.effect === "deny" ? !rule.before : !replacesAllows || rule.after || rule.standing))
    .map(asWritten);
}

const forWholeRecord = new WeakMap<object, readonly Rule<never>[]>();

/** Those of them that apply to a field, or to the whole record. The usual answer is kept, as no caller is part of it. */
export function rulesFor<Subject>(
  rules: readonly Rule<Subject>[],
  isChanged: boolean,
  field: string | undefined,
): readonly Rule<Subject>[] {
  const isUsual = !isChanged && field === undefined;
  const known = isUsual ? forWholeRecord.get(rules) : undefined;
  if (known !== undefined) return known as readonly Rule<Subject>[];
  const found = rulesInForce(rules, isChanged).filter((rule) => appliesToField(rule, field));
  if (isUsual) forWholeRecord.set(rules, found);
  return found;
}
