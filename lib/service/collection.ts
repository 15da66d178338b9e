export {
  /** @deprecated Import it from `@/lib/endpoints/collection`. */
  collection,
} from "@/lib/endpoints/collection";
