export * from "../endpoints/endpoint";
