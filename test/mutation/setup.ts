import { inject } from "vitest";

// The thread outlives a mutant, so forget what Stryker noted of the last one. It must not be active while modules load.
const stryker = globalThis[inject("globalNamespace")];
if (inject("mutantActivation") !== "static") stryker.activeMutant = undefined;
stryker.hitCount = undefined;
stryker.mutantCoverage = undefined;
