export {
  /** @deprecated Use `Account` from `@/lib/access/caller`. */
  type Account,
  /** @deprecated Use `Caller` from `@/lib/access/caller`. */
  type Caller,
  /** @deprecated Use `accountOf` from `@/lib/access/caller`. */
  accountOf,
  /** @deprecated Use `idOf` from `@/lib/access/caller`. */
  idOf,
} from "@/lib/access/caller";
export {
  /** @deprecated Use `loadCaller` from `@/lib/callers/load-caller`. */
  loadCaller as resolveCaller,
} from "@/lib/callers/load-caller";
