export {
  /** @deprecated Use `authorize` from `@/lib/access/authorize`. */
  authorize,
} from "@/lib/access/authorize";
