export {
  /** @deprecated Import it from `@/lib/endpoints/branches`. */
  branchesOf,
} from "@/lib/endpoints/branches";
