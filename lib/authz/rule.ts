import type { Condition } from "./condition";

/** A rule as data. */
export interface Rule<Subject, Action extends string = string, Field extends string = string> {
  readonly effect: "allow" | "deny";
  readonly actions: readonly Action[];
  readonly name: string;
  readonly when: Condition<Subject>;
  /** The fields that it speaks of. Without any, it speaks of the whole record. */
  readonly fields?: readonly Field[];
  /** What to tell someone whom this deny refuses. */
  readonly reason?: string | ((subject: Subject) => string);
  /** The deny is about the record's present state rather than about the caller. */
  readonly conflict?: boolean;
  /** The rule was added to every policy rather than written in this one. */
  readonly standing?: boolean;
}

/** A rule, and the words that refine it. Each returns a new rule. */
export interface RuleBuilder<Subject, Action extends string, Field extends string> extends Rule<
  Subject,
  Action,
  Field
> {
  on<const Only extends string>(...fields: [Only, ...Only[]]): RuleBuilder<Subject, Action, Only>;
  because(reason: string | ((subject: Subject) => string)): RuleBuilder<Subject, Action, Field>;
  asConflict(): RuleBuilder<Subject, Action, Field>;
}

type StartRule = <Subject, const Action extends string>(
  actions: Action | readonly Action[],
  name: string,
  when: Condition<Subject>,
) => RuleBuilder<Subject, Action, never>;

export const allow: StartRule = (actions, name, when) =>
  builder({ effect: "allow", actions: listOf(actions), name, when });

export const deny: StartRule = (actions, name, when) =>
  builder({ effect: "deny", actions: listOf(actions), name, when });

function builder<Subject, Action extends string, Field extends string = never>(
  rule: Rule<Subject, Action, Field>,
): RuleBuilder<Subject, Action, Field> {
  return {
    ...rule,
    on: (...fields) => builder({ ...rule, fields }),
    because: (reason) => builder({ ...rule, reason }),
    asConflict: () => builder({ ...rule, conflict: true }),
  };
}

function listOf<Action extends string>(actions: Action | readonly Action[]): readonly Action[] {
  return typeof actions === "string" ? [actions] : actions;
}

/**
 * Whether a rule takes part in a question about one field, or about the record when there is none.
 * An allow on a field opens the record; a deny on a field closes only that field.
 */
export function speaksOf(rule: Pick<Rule<never>, "effect" | "fields">, field: string | undefined): boolean {
  if (rule.fields === undefined) return true;
  return field === undefined ? rule.effect === "allow" : rule.fields.includes(field);
}
