import { type Pattern, STARTER_IDS } from "./pattern";
import { accessMatrix } from "./patterns/access-matrix";
import { allExcept } from "./patterns/all-except";
import { allRoles } from "./patterns/all-roles";
import { anyPolicy } from "./patterns/any-policy";
import { anyRole } from "./patterns/any-role";
import { apiTokens } from "./patterns/api-tokens";
import { auditLog } from "./patterns/audit-log";
import { bearerJwt } from "./patterns/bearer-jwt";
import { claims } from "./patterns/claims";
import { computedRequirement } from "./patterns/computed-requirement";
import { defaultDeny } from "./patterns/default-deny";
import { denials } from "./patterns/denials";
import { directoryGroups } from "./patterns/directory-groups";
import { editScopes } from "./patterns/edit-scopes";
import { entitlements } from "./patterns/entitlements";
import { fieldLevel } from "./patterns/field-level";
import { filteredLists } from "./patterns/filtered-lists";
import { folderInheritance } from "./patterns/folder-inheritance";
import { forgery } from "./patterns/forgery";
import { freshRoles } from "./patterns/fresh-roles";
import { grantedRecords } from "./patterns/granted-records";
import { guardCoverage } from "./patterns/guard-coverage";
import { hiddenUi } from "./patterns/hidden-ui";
import { liveParticipants } from "./patterns/live-participants";
import { nestedTeams } from "./patterns/nested-teams";
import { noEscalation } from "./patterns/no-escalation";
import { orgChart } from "./patterns/org-chart";
import { ownerOnly } from "./patterns/owner-only";
import { perVerb } from "./patterns/per-verb";
import { permissions } from "./patterns/permissions";
import { personalOverrides } from "./patterns/personal-overrides";
import { personas } from "./patterns/personas";
import { privateCaching } from "./patterns/private-caching";
import { publicBySetting } from "./patterns/public-by-setting";
import { relatedRecords } from "./patterns/related-records";
import { roleInheritance } from "./patterns/role-inheritance";
import { roleOrOwner } from "./patterns/role-or-owner";
import { routeRules } from "./patterns/route-rules";
import { sameManager } from "./patterns/same-manager";
import { scopedClient } from "./patterns/scoped-client";
import { sectionOverride } from "./patterns/section-override";
import { separationOfDuties } from "./patterns/separation-of-duties";
import { shareLinks } from "./patterns/share-links";
import { sharing } from "./patterns/sharing";
import { stepUp } from "./patterns/step-up";
import { superuser } from "./patterns/superuser";
import { temporaryAccess } from "./patterns/temporary-access";
import { tenantBranding } from "./patterns/tenant-branding";
import { tenantIsolation } from "./patterns/tenant-isolation";
import { viewAs } from "./patterns/view-as";

export const GROUPS: Readonly<Record<string, readonly Pattern[]>> = {
  Identity: [defaultDeny, personas, freshRoles, apiTokens, bearerJwt, directoryGroups],
  "Roles and claims": [
    anyRole,
    allRoles,
    sectionOverride,
    anyPolicy,
    allExcept,
    permissions,
    personalOverrides,
    claims,
    computedRequirement,
    superuser,
    publicBySetting,
    hiddenUi,
  ],
  "Records and fields": [
    ownerOnly,
    editScopes,
    tenantIsolation,
    roleOrOwner,
    separationOfDuties,
    sameManager,
    fieldLevel,
    grantedRecords,
    liveParticipants,
    filteredLists,
  ],
  Queries: [scopedClient, relatedRecords],
  Relationships: [nestedTeams, roleInheritance, orgChart, sharing, folderInheritance, shareLinks],
  "Time and context": [temporaryAccess, entitlements, stepUp],
  Requests: [perVerb, routeRules, denials, privateCaching, forgery, tenantBranding],
  Assurance: [guardCoverage, accessMatrix, noEscalation, viewAs, auditLog],
};

export const PATTERNS: readonly Pattern[] = Object.values(GROUPS).flat();

export const STARTERS: readonly Pattern[] = STARTER_IDS.flatMap((id) => PATTERNS.filter((one) => one.id === id));
