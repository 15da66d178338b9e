export {
  /** @deprecated Use `limitAt` from `@/lib/resources/reading`. */
  limitAt,
  /** @deprecated Use `readingEndpoints` from `@/lib/resources/reading`. */
  readingEndpoints as readingGates,
  /** @deprecated Use `viewingEndpoints` from `@/lib/resources/reading`. */
  viewingEndpoints as viewingGates,
} from "@/lib/resources/reading";
