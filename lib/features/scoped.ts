export * from "@/lib/deprecated/lib/features/scoped";
