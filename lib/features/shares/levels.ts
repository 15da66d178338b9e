/** @deprecated Import these from `@/lib/access/levels`. */
export * from "@/lib/access/levels";
