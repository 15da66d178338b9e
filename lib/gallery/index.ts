import type { Pattern } from "./pattern";
import { ASSURANCE } from "./patterns/assurance";
import { IDENTITY } from "./patterns/identity";
import { PERMISSIONS } from "./patterns/permissions";
import { QUERIES } from "./patterns/queries";
import { RECORDS } from "./patterns/records";
import { RELATIONSHIPS } from "./patterns/relationships";
import { REQUESTS } from "./patterns/requests";
import { ROLES } from "./patterns/roles";
import { TIME_AND_CONTEXT } from "./patterns/time-and-context";

export const GROUPS: Readonly<Record<string, readonly Pattern[]>> = {
  Identity: IDENTITY,
  "Roles and claims": [...ROLES, ...PERMISSIONS],
  "Records and fields": RECORDS,
  Queries: QUERIES,
  Relationships: RELATIONSHIPS,
  "Time and context": TIME_AND_CONTEXT,
  Requests: REQUESTS,
  Assurance: ASSURANCE,
};

export const PATTERNS: readonly Pattern[] = Object.values(GROUPS).flat();
