export type { ModelPolicy } from "../authz";
export { MAX_LEVELS, cycleProblem, depthProblem } from "./hierarchy";
export { rebuildPaths, updatePaths } from "./hierarchy-paths";
export { type ScopeOptions, type Write, createScope } from "./scope";
export { type SystemClient, createSystem } from "./system";
export type { CallerOf, ScopedClient, ScopedQuery, ScopedRow } from "./types";
export { type SeenVersion, checkVersion } from "./version";
export type { RecordWrite } from "./write-hooks";
