export type { ModelPolicy } from "../authz";
export { type ScopeOptions, type Write, createScope } from "./scope";
export type { CallerOf, ScopedClient, ScopedRow } from "./types";
