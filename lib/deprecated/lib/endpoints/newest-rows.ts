export {
  /** @deprecated Use `Link` from `@/lib/resources/newest-rows`. */
  type Link,
  /** @deprecated Use `PageRange` from `@/lib/resources/newest-rows`. */
  type PageRange,
  /** @deprecated Use `Query` from `@/lib/resources/newest-rows`. */
  type Query,
  /** @deprecated Use `Suggest` from `@/lib/resources/newest-rows`. */
  type Suggest,
  /** @deprecated Use `newestRows` from `@/lib/resources/newest-rows`. */
  newestRows,
} from "@/lib/resources/newest-rows";
