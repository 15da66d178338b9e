/** Every bound on what a request may ask for. docs/limits.md states them for users. */
export const LIMITS = {
  bodyBytes: 1024 * 1024,
  jsonDepth: 16,
  logoBytes: 256 * 1024,
  pageSize: 25,
  maxPageSize: 100,
  /** Prisma allows 999 parameters in one SQLite statement; longer lists of ids go in batches. */
  idsPerQuery: 500,
  choices: 1000,
  exportRows: 50_000,
  cents: 2_000_000_000,
  rolesPerOrganization: 500,
  claimsPerMember: 100,
  categoriesPerMember: 400,
  accountsPerMember: 10_000,
  participants: 500,
  organizationsPerUser: 20,
  streamsPerUser: 8,
  streamsPerProcess: 200,
} as const;
