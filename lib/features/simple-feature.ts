export * from "@/lib/deprecated/lib/features/simple-feature";
