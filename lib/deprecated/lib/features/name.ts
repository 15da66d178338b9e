export {
  /** @deprecated Use `NAME` from `@/lib/resources/names`. */
  NAME,
  /** @deprecated Use `nameOf` from `@/lib/resources/names`. */
  nameOf,
} from "@/lib/resources/names";
