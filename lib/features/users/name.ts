export * from "@/lib/deprecated/lib/features/name";
