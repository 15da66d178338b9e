import { accessRequestPolicy } from "./access-requests/policy";
import { accountGrantPolicy, accountPolicy, statementPolicy } from "./accounts/policy";
import { auditContextPolicy, auditPolicy, auditSubjectPolicy } from "./audit/policy";
import { categoryPolicy } from "./categories/policy";
import { documentPolicy } from "./documents/policy";
import { feedbackPolicy } from "./feedback/policy";
import { folderPathPolicy, folderPolicy } from "./folders/policy";
import { groupMappingPolicy, mappedRolePolicy } from "./group-mappings/policy";
import { invitationPolicy } from "./invitations/policy";
import { linkPolicy } from "./links/policy";
import { orderPolicy } from "./orders/policy";
import { namePolicy, reportingPathPolicy } from "./people/policy";
import { postPolicy } from "./posts/policy";
import { productPolicy } from "./products/policy";
import { rolePolicy } from "./roles/policy";
import { messagePolicy, participantPolicy, roomPolicy } from "./rooms/policy";
import { routeRulePolicy } from "./route-rules/policy";
import { brandPolicy, logoPolicy } from "./settings/policy";
import { sharePolicy } from "./shares/policy";
import { teamMemberPolicy, teamPolicy } from "./teams/policy";
import { tokenPolicy } from "./tokens/policy";
import { userPolicy } from "./users/policy";

/**
 * One policy for each model that the scoped client may reach. Where a model has several, this is the most restrictive
 * one, and a resource or a handler selects another with `$using`.
 */
export const policies = [
  accessRequestPolicy,
  accountGrantPolicy,
  accountPolicy,
  auditContextPolicy,
  auditPolicy,
  auditSubjectPolicy,
  brandPolicy,
  categoryPolicy,
  documentPolicy,
  feedbackPolicy,
  folderPathPolicy,
  folderPolicy,
  groupMappingPolicy,
  invitationPolicy,
  linkPolicy,
  logoPolicy,
  mappedRolePolicy,
  messagePolicy,
  namePolicy,
  orderPolicy,
  participantPolicy,
  postPolicy,
  productPolicy,
  reportingPathPolicy,
  rolePolicy,
  roomPolicy,
  routeRulePolicy,
  sharePolicy,
  statementPolicy,
  teamMemberPolicy,
  teamPolicy,
  tokenPolicy,
  userPolicy,
] as const;
