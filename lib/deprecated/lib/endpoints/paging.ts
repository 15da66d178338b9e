export {
  /** @deprecated Use `DayRangeQuery` from `@/lib/resources/paging`. */
  type DayRangeQuery,
  /** @deprecated Use `ListQuery` from `@/lib/resources/paging`. */
  type ListQuery,
  /** @deprecated Use `Page` from `@/lib/resources/paging`. */
  type Page,
  /** @deprecated Use `dayRangeQuery` from `@/lib/resources/paging`. */
  dayRangeQuery,
  /** @deprecated Use `firstPage` from `@/lib/resources/paging`. */
  firstPage,
  /** @deprecated Use `itemOf` from `@/lib/resources/paging`. */
  itemOf,
  /** @deprecated Use `listQuery` from `@/lib/resources/paging`. */
  listQuery,
  /** @deprecated Use `pageOf` from `@/lib/resources/paging`. */
  pageOf,
} from "@/lib/resources/paging";
