export * from "../endpoints/newest-rows";
