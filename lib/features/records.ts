export * from "@/lib/deprecated/lib/features/records";
