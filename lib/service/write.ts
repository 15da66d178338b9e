export {
  /** @deprecated Import it from `@/lib/endpoints/write`. */
  NEXT_VERSION,
  /** @deprecated Import it from `@/lib/endpoints/write`. */
  write,
} from "@/lib/endpoints/write";
