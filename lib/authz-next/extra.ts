// The entry point for building on the kit: guards of your own, scoped clients outside a request, and tools that read rules.

export { servePage } from "./page";
export { serveRoute } from "./route";
export { type Checks, type GuardedRequest, runGuarded } from "./run-guarded";
export { ForbiddenStatus } from "./view/forbidden-status";

export { createScope, createSystem, rebuildPaths, updatePaths } from "../authz-prisma";
export type { ModelPolicy, ScopedClient, Write } from "../authz-prisma";

export { invalidFields, leavesOf, refused, sentence, summarize, unauthenticated } from "../authz";
export type { Access, Condition, Explanation, Policy, Rule } from "../authz";
