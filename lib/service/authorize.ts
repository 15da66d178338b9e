export {
  /** @deprecated Import it from `@/lib/endpoints/authorize`. */
  authorize,
} from "@/lib/endpoints/authorize";
