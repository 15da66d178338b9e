export * from "../endpoints/write";
