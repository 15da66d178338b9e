export {
  /** @deprecated Use `branchesOf` from `@/lib/resources/branches`. */
  branchesOf,
  /** @deprecated Use `onlyKey` from `@/lib/resources/branches`. */
  onlyKey,
} from "@/lib/resources/branches";
