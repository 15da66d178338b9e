// The entry point for tests. Never import it in the app.

export * from "../authz/testing";
export { callAs, callWith } from "./test-calls/client";
export type { Outcome, PageOptions, RouteOptions, TestClient } from "./test-calls/client";
