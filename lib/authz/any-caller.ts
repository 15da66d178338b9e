import { type Condition, EXISTS, type PolicyReference, type Residual, anyone, fact } from "./condition";
import { bind } from "./residual";

const UNKNOWN = fact("it depends on who asks", () => undefined);

/**
 * What a condition asks of a row, whoever the caller is. If `whenUnknown` is true, that selects every row for which it
 * could hold for someone. If it is false, it selects rows for which it holds for everyone.
 */
export function forAnyCaller(
  condition: Condition<never> | PolicyReference<never>,
  whenUnknown: boolean,
  computed: readonly string[] = [],
): Residual {
  return bind(withoutCaller(condition, computed), undefined as never, whenUnknown);
}

function withoutCaller(
  condition: Condition<never> | PolicyReference<never>,
  computed: readonly string[],
): Condition<never> {
  switch (condition.kind) {
    case "referral":
      return UNKNOWN;
    case "fact":
      return condition.test === anyone.test || condition === EXISTS ? condition : UNKNOWN;
    case "compare":
      return condition.operand.constant && !computed.includes(condition.column) ? condition : UNKNOWN;
    case "step":
      return { ...condition, where: withoutCaller(condition.where, []) };
    case "not":
      return { kind: "not", of: withoutCaller(condition.of, computed) };
    case "all":
    case "any":
      return { kind: condition.kind, of: condition.of.map((part) => withoutCaller(part, computed)) };
  }
}
