export * from "@/lib/deprecated/features/simple-feature";
