/** What a feature is written with. */
export { type Catalog, type Feature, pagesOf } from "./catalog";
export { type ComputedSearch, scanForWords } from "./computed-search";
export { type Cell, csvResponse } from "./csv";
export { type Context, type Endpoint, type Params, endpoint } from "./endpoint";
export * from "./entry-rules";
export { explainUse, isInOrganization, mayUse, requireUse } from "./may-use";
export * from "./names";
export * from "./paging";
export * from "./reading";
export type { Records } from "./records";
export { resource } from "./resource";
export { type SearchIn, byAmount, byLabel, eachWord, hasWord } from "./search";
