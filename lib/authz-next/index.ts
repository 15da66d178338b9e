// The main entry point: what an app needs. To build guards or tools of your own, see ./extra.

// Policies. These come from ../authz, which also works without Next.js.
export { all, allow, any, anyone, attribute, createAuthz, deny, described, fact, not } from "../authz";

// Guards and entry rules.
export type { Action, ActionRefusal, ActionResult } from "./action";
export { type GuardOptions, createGuards } from "./create-guards";
export { canSome, signedIn } from "./entry-rule";
export type { Context, Guards } from "./guards";
export type { CallerRequest, EntryRequest } from "./options";

// Refusals.
export { Problem, invalid, missing } from "../authz";

// Components.
export { Can } from "./view/can";
export { ExplanationTree } from "./view/explanation-tree";
export { PageBoundary } from "./view/page-boundary";
export { ProblemView } from "./view/problem-view";

export * from "./deprecated";
