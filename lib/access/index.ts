/** The words that this app's policies are written in. */
export { all, allow, any, anyone, deny, described, not } from "@/lib/authz";
export * from "./facts";
export { needsFeature } from "./plan-rules";
export { type AnyPolicy, type TermsOf, policy, resource, routeLimitsFor } from "./resource";
export {
  /** @deprecated Use `routeLimitsFor`. */
  routeLimitsFor as servedAt,
} from "./resource";
export type { Subject } from "./subject";
export { adminOnlyTemporarily, notByTemporaryRole, onlyTemporarily } from "./temporary";
