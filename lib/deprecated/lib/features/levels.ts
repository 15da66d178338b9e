export {
  /** @deprecated Use `LEVELS` from `@/lib/access/levels`. */
  LEVELS,
  /** @deprecated Use `LOCKED` from `@/lib/access/levels`. */
  LOCKED,
  /** @deprecated Use `Level` from `@/lib/access/levels`. */
  type Level,
  /** @deprecated Use `addsOnlyTemporarily` from `@/lib/access/levels`. */
  addsOnlyTemporarily,
  /** @deprecated Use `atLeast` from `@/lib/access/levels`. */
  atLeast,
  /** @deprecated Use `isForMe` from `@/lib/access/levels`. */
  isForMe,
  /** @deprecated Use `isLocked` from `@/lib/access/levels`. */
  isLocked,
  /** @deprecated Use `onDocument` from `@/lib/access/levels`. */
  onDocument,
  /** @deprecated Use `onDocumentOnlyTemporarily` from `@/lib/access/levels`. */
  onDocumentOnlyTemporarily,
  /** @deprecated Use `onFolder` from `@/lib/access/levels`. */
  onFolder,
  /** @deprecated Use `onFolderOnlyTemporarily` from `@/lib/access/levels`. */
  onFolderOnlyTemporarily,
  /** @deprecated Use `rankOf` from `@/lib/access/levels`. */
  rankOf,
} from "@/lib/access/levels";
