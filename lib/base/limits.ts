/** Every bound on what a request may ask for. docs/limits.md states them for users. */
export const LIMITS = {
  bodyBytes: 1024 * 1024,
  jsonDepth: 16,
  logoBytes: 256 * 1024,
  pageSize: 25,
  maxPageSize: 100,
  /** A statement takes only so many parameters, so longer lists of ids go in batches. */
  idsPerQuery: 500,
  choices: 1000,
  /** A search in the database uses the longest words only. */
  searchWords: 12,
  /** A search of computed columns reads this many rows, and then answers with a cursor to go on from. */
  rowsSearched: 20_000,
  exportRows: 50_000,
  cents: 2_000_000_000,
  rolesPerOrganization: 500,
  rolesInMatrix: 50,
  includesPerRole: 20,
  teamsPerOrganization: 500,
  membersPerTeam: 500,
  sharesPerItem: 100,
  linksPerDocument: 100,
  /** A week. */
  temporaryMinutes: 10_080,
  pendingRequestsPerMember: 20,
  claimsPerMember: 100,
  categoriesPerMember: 400,
  accountsPerMember: 10_000,
  participants: 500,
  organizationsPerUser: 20,
  streamsPerUser: 8,
  streamsPerProcess: 200,
  groupMappingsPerOrganization: 1000,
  /** A person's groups, read from the directory when they do not fit in a token. */
  directoryPages: 100,
  directoryTimeoutMs: 10_000,
  mailsPerPersonPerHour: 200,
  approversMailed: 20,
  /** AuthZEN: the questions in one batch, and the results in one page of a search. */
  evaluationsPerBatch: 100,
  searchResults: 1000,
} as const;
