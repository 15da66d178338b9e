export type { Access } from "./access";
export {
  type Attribute,
  type Condition,
  type Fact,
  all,
  any,
  anyone,
  attribute,
  described,
  fact,
  leavesOf,
  not,
  signedIn,
} from "./condition";
export { type SummaryLine, sentence, summarize } from "./english";
export type { Explanation, RuleTrace, Trace } from "./explain";
export type { ModelPolicy } from "./model-policy";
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
export type { Schema } from "./schema";
export type { Terms } from "./schema-terms";
export type { Where } from "./to-where";
