export * from "@/lib/deprecated/features/posts";
