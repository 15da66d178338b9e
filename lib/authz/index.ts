export type { Access } from "./access";
export { type Attribute, type Condition, type Fact, all, any, attribute, fact, leavesOf, not } from "./condition";
export { sentence } from "./english";
export type { Explanation, RuleTrace, Trace } from "./explain";
export { type Policy, type PolicyMaker, createAuthz } from "./policy";
export {
  type FieldError,
  Problem,
  type ProblemDetails,
  invalid,
  invalidFields,
  missing,
  refused,
  unauthenticated,
} from "./problem";
export { type Rule, allow, deny } from "./rule";
export type { Where } from "./to-where";
