export {
  /** @deprecated Import it from `@/lib/endpoints/gate`. */
  explainGate,
} from "@/lib/endpoints/gate";
