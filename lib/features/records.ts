export * from "@/lib/deprecated/features/records";
