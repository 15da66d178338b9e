export {
  /** @deprecated Use `AnyPolicy` from `@/lib/access/policy`. */
  type AnyPolicy,
  /** @deprecated Use `TermsOf` from `@/lib/access/policy`. */
  type TermsOf,
  /** @deprecated Use `authz` from `@/lib/access/policy`. */
  authz,
  /** @deprecated Use `policy` from `@/lib/access/policy`. */
  policy,
  /** @deprecated Use `routeLimitsFor` from `@/lib/access/policy`. */
  routeLimitsFor,
} from "@/lib/access/policy";
export { resource } from "./names";
