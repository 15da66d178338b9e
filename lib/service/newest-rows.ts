export {
  /** @deprecated Import it from `@/lib/endpoints/newest-rows`. */
  newestRows,
} from "@/lib/endpoints/newest-rows";
