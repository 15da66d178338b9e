export * from "../endpoints/branches";
