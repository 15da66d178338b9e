/**
 * Where Keyward's guards are, for the check that fails a build on an unguarded page, route or action.
 *
 * @type {import("../authz-next/build-check/scan-project.mjs").CheckOptions}
 */
export const GUARD_CHECK = {
  guards: ["lib/guards.ts", "lib/deprecated/lib/http/index.ts", "lib/deprecated/lib/guard/index.ts"],
  names: { route: ["route", "handler"] },
  strict: true,
  // The layouts read the caller's own organizations and menu.
  trusted: ["components/shell/shells.tsx"],
  // No page imports from these. Any other folder may hold a server action.
  ignore: "bench bin docs e2e examples playwright-report reports scripts test test-results".split(" "),
};
