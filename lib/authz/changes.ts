import { type Comparison, type Condition, all, any, described, fact, not } from "./condition";
import { list, words } from "./grammar";

// `post.status.changes({ from: "draft", to: "review" })` is true or false only once an update has been made. So a rule
// that has it is kept in two forms: as it was written, and as a question of whether the change is possible. That
// question lets a write begin, and is never the last word on one.

type Values<Value> = Value | readonly Value[];

export type Change<Value> =
  | { readonly from: Values<Value>; readonly to?: Values<Value>; readonly exceptTo?: never }
  | { readonly from: Values<Value>; readonly exceptTo: Values<Value>; readonly to?: never }
  | { readonly to: Values<Value>; readonly from?: never; readonly exceptTo?: never };

export function changes(
  column: string,
  change: Change<unknown>,
  is: (value: unknown) => Comparison<unknown>,
): Condition<unknown> {
  const given = new Map(Object.entries(change).map(([name, values]) => [name, [values].flat().map(is)]));
  const shape = [...given.keys()].sort().join();
  if (!["from", "to", "from,to", "exceptTo,from"].includes(shape) || [...given.values()].some((one) => !one[0])) {
    throw new TypeError(
      `changes() on "${column}" takes "from", "to", both, or "from" and "exceptTo", each with a value.`,
    );
  }
  const [from, to, exceptTo] = [given.get("from"), given.get("to"), given.get("exceptTo")];
  const was = (value: Comparison<unknown>): Condition<unknown> => ({ ...value, moment: "before" });
  const becomes = (value: Comparison<unknown>): Condition<unknown> => ({ ...value, moment: "after" });
  const ending = to ? [any(...to.map(becomes))] : (exceptTo ?? []).map((value) => not(becomes(value)));
  const holds = from
    ? all(any(...from.map((value) => all(was(value), not(becomes(value))))), ...ending)
    : any(...(to ?? []).map((value) => all(not(was(value)), becomes(value))));

  const part = (lead: string, values: readonly Comparison<unknown>[] = []): string => {
    const labels = values.map(({ operand }) => operand.label);
    return labels.length > 0 ? ` ${lead} ${list(labels, "or")}` : "";
  };
  const how = part("from", from) + part("to", to) + part("to anything but", exceptTo);
  return {
    ...described(`its ${words(column)} changes${how}`, holds, `its ${words(column)} doesn't change${how}`),
    possibleIf: any(...(from ?? (to ?? []).map((value) => not(value)))),
  };
}

/**
 * A condition as it is asked before an update. It takes the outcome that suits the caller, so that it refuses only
 * those whom every update would leave refused. `isWanted` says whether the caller gains if it holds.
 * Without that, it is the condition where nothing changes.
 */
export function beforeChange<Subject>(condition: Condition<Subject>, isWanted?: boolean): Condition<Subject> {
  if (!asksOfChange(condition)) return condition;
  if (condition.possibleIf) {
    return isWanted ? condition.possibleIf : fact(String(condition.wording), () => false, condition.negative);
  }
  if (condition.kind === "not")
    return { ...condition, of: beforeChange(condition.of, isWanted === undefined ? undefined : !isWanted) };
  if (condition.kind === "all" || condition.kind === "any") {
    return { ...condition, of: condition.of.map((part) => beforeChange(part, isWanted)) };
  }
  throw new TypeError("changes() is about the record that is updated, so it can't be used on a related one.");
}

function asksOfChange(condition: Condition<never>): boolean {
  if (condition.possibleIf) return true;
  if (condition.kind === "not") return asksOfChange(condition.of);
  if (condition.kind === "step") return condition.where.kind !== "referral" && asksOfChange(condition.where);
  return (condition.kind === "all" || condition.kind === "any") && condition.of.some(asksOfChange);
}
