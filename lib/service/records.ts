export {
  /** @deprecated Import it from `@/lib/endpoints/records`. */
  records,
} from "@/lib/endpoints/records";
