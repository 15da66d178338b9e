import { accountGrantPolicy, accountPolicy, statementPolicy } from "./accounts/policy";
import { auditPolicy } from "./audit/policy";
import { categoryPolicy } from "./categories/policy";
import { feedbackPolicy } from "./feedback/policy";
import { groupMappingPolicy, mappedRolePolicy } from "./group-mappings/policy";
import { invitationPolicy } from "./invitations/policy";
import { orderPolicy } from "./orders/policy";
import { namePolicy } from "./people/policy";
import { postPolicy } from "./posts/policy";
import { productPolicy } from "./products/policy";
import { rolePolicy } from "./roles/policy";
import { messagePolicy, participantPolicy, roomPolicy } from "./rooms/policy";
import { routeRulePolicy } from "./route-rules/policy";
import { brandPolicy, logoPolicy } from "./settings/policy";
import { tokenPolicy } from "./tokens/policy";
import { userPolicy } from "./users/policy";

/**
 * One policy for each model that the scoped client may reach. Where a model has several, this is the
 * one that shows least, and a service asks for another with `$using`.
 */
export const policies = [
  accountGrantPolicy,
  accountPolicy,
  auditPolicy,
  brandPolicy,
  categoryPolicy,
  feedbackPolicy,
  groupMappingPolicy,
  invitationPolicy,
  logoPolicy,
  mappedRolePolicy,
  messagePolicy,
  namePolicy,
  orderPolicy,
  participantPolicy,
  postPolicy,
  productPolicy,
  rolePolicy,
  roomPolicy,
  routeRulePolicy,
  statementPolicy,
  tokenPolicy,
  userPolicy,
] as const;
