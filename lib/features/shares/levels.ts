export * from "@/lib/deprecated/features/levels";
