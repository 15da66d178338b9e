export * from "@/lib/deprecated/features/name";
