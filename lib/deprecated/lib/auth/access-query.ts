export {
  /** @deprecated Use `AccessRow` from `@/lib/callers/access-query`. */
  type AccessRow,
  /** @deprecated Use `CredentialRow` from `@/lib/callers/access-query`. */
  type CredentialRow,
  /** @deprecated Use `queryCredential` from `@/lib/callers/access-query`. */
  queryCredential,
  /** @deprecated Use `queryMembers` from `@/lib/callers/access-query`. */
  queryMembers,
} from "@/lib/callers/access-query";
