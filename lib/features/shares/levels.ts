export * from "@/lib/deprecated/lib/features/levels";
