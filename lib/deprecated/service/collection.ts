export * from "../endpoints/collection";
