/** The words that this app's policies are written in. */
export { all, allow, any, anyone, deny, described, not } from "@/lib/authz";
export { authorize } from "./authorize";
export { type Account, type Caller, type CallerWithId, accountOf, idOf } from "./caller";
export * from "./facts";
export { needsFeature } from "./plan-rules";
export { type AnyPolicy, type TermsOf, authz, policy, routeLimitsFor } from "./policy";
export { adminOnlyTemporarily, notByTemporaryRole, onlyTemporarily, withoutTemporaryRoles } from "./temporary";
export * from "../deprecated/lib/access/names";
