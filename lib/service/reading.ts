export {
  /** @deprecated Import it from `@/lib/endpoints/reading`. */
  limitAt,
  /** @deprecated Import it from `@/lib/endpoints/reading`. */
  readingGates,
  /** @deprecated Import it from `@/lib/endpoints/reading`. */
  viewingGates,
} from "@/lib/endpoints/reading";
