export * from "../endpoints/gate";
