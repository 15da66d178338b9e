// Which tests each command runs, as arguments for Vitest and Playwright. Playwright matches a pattern against a test's
// file and title. A title says if the test is @slow, if it is @exhaustive, if it is the same on @any-database, and if
// it is a pattern's scenario in a @browser.

export interface Selection {
  readonly unit: readonly string[];
  readonly e2e: readonly string[];
}

const QUICK_E2E = String.raw`^(?!.*@slow).*\bpatterns[\\/]`;
const POSTGRES_E2E = String.raw`^(?!.*(@slow|@any-database|@browser)).*\b(operations|patterns|time)[\\/]`;

/** `npm test`: the unit tests, and each pattern's scenario. Naming the folder saves loading the other files. */
export const QUICK: Selection = { unit: ["--project", "!slow"], e2e: ["e2e/patterns/", "--grep", QUICK_E2E] };

/** `test:slow`: all the others. A sweep that is repeated for each demo account runs for a few. */
export const SLOW: Selection = { unit: ["--project", "slow"], e2e: ["--grep-invert", `${QUICK_E2E}|@exhaustive`] };

/** `test:postgres`: the queries, the patterns, expiry and operations. */
export const POSTGRES: Selection = {
  unit: [
    ...["lib/db/", "scripts/database/", "test/authz/scoped/", "test/authz/scoped-random/", "test/authz/worlds/"],
    ...["affected", "authz/agreement", "database", "nesting", "paging", "scoped", "search"].map(
      (name) => `test/${name}.test.ts`,
    ),
  ],
  e2e: ["--grep", POSTGRES_E2E],
};

/** `test:prisma`: the scoped client's examples, the generators, and the errors that the guards read. */
export const OTHER_PRISMA: Selection["unit"] = [
  "test/authz/scoped/",
  ...["client-js", "duplicate-key", "generator"].map((name) => `test/authz/${name}.test.ts`),
];

/** `test:exhaustive`: the sweeps for the remaining accounts, and whatever else touches the database on PostgreSQL. */
export const EXHAUSTIVE: { readonly e2e: readonly string[]; readonly postgres: Selection } = {
  e2e: ["--grep", "@exhaustive"],
  postgres: {
    unit: ["lib/features/audit/search", "test/escalation/", "test/history.test.ts", "test/relationships.test.ts"],
    e2e: ["--grep-invert", `${POSTGRES_E2E}|@any-database`],
  },
};
