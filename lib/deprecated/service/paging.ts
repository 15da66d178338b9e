export * from "../endpoints/paging";
