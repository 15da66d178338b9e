export type { Access } from "./access";
export { all, any, type Attribute, attribute, type Condition, type Fact, fact, leavesOf, not } from "./condition";
export type { Explanation, RuleTrace, Trace } from "./explain";
export { createAuthz, type Policy, type PolicyMaker } from "./policy";
export { allow, deny, type Rule } from "./rule";
export type { Where } from "./to-where";
