export {
  /** @deprecated Import it from `@/lib/http`. */
  action,
  /** @deprecated Import it from `@/lib/http`. */
  handler,
  /** @deprecated Import it from `@/lib/http`. */
  page,
  /** @deprecated Import it from `@/lib/http`. */
  route,
} from "@/lib/http";
