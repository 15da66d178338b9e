// The entry point for testing policies. It needs no database, and works with any test runner.

export { type AccessTable, type Cell, type TableOptions, accessTable } from "./table";
export { type AccessChange, type TableComparison, compareTables } from "./table-compare";
