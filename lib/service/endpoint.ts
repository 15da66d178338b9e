export {
  /** @deprecated Import it from `@/lib/endpoints/endpoint`. */
  type Call,
  /** @deprecated Import it from `@/lib/endpoints/endpoint`. */
  type Feature,
} from "@/lib/endpoints/endpoint";
