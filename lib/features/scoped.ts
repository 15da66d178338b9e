export * from "@/lib/deprecated/features/scoped";
