export * from "@/lib/deprecated/lib/features/posts";
