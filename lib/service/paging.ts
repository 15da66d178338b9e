export {
  /** @deprecated Import it from `@/lib/endpoints/paging`. */
  itemOf,
} from "@/lib/endpoints/paging";
