import { choicesFeature } from "@/lib/features/choices";
import type { Catalog } from "@/lib/resources";
import { catalogOf } from "@/lib/resources/catalog";
import { accessRequestsFeature } from "./access-requests";
import { accountsFeature } from "./accounts";
import { auditFeature } from "./audit";
import { authzenFeature } from "./authzen";
import { categoriesFeature } from "./categories";
import { documentsFeature } from "./documents";
import { explorerFeature } from "./explorer";
import { feedbackFeature } from "./feedback";
import { foldersFeature } from "./folders";
import { groupMappingsFeature } from "./group-mappings";
import { invitationsFeature } from "./invitations";
import { linksFeature } from "./links";
import { meFeature } from "./me";
import { membersFeature } from "./members";
import { openapiFeature } from "./openapi";
import { ordersFeature } from "./orders";
import { ownAccountFeature } from "./own-account";
import { peopleFeature } from "./people";
import { planFeature } from "./plan";
import { postsFeature } from "./posts";
import { productsFeature } from "./products";
import { reportsFeature } from "./reports";
import { rolesFeature } from "./roles";
import { roomsFeature } from "./rooms";
import { routeRulesFeature } from "./route-rules";
import { settingsFeature } from "./settings";
import { sharesFeature } from "./shares";
import { siteFeature } from "./site";
import { stepUpFeature } from "./step-up";
import { teamsFeature } from "./teams";
import { tokensFeature } from "./tokens";

/** Every feature, registered once. */
export const catalog: Catalog = catalogOf([
  siteFeature,
  ownAccountFeature,
  meFeature,
  postsFeature,
  productsFeature,
  categoriesFeature,
  ordersFeature,
  peopleFeature,
  teamsFeature,
  foldersFeature,
  documentsFeature,
  sharesFeature,
  linksFeature,
  accountsFeature,
  roomsFeature,
  reportsFeature,
  feedbackFeature,
  rolesFeature,
  membersFeature,
  invitationsFeature,
  accessRequestsFeature,
  groupMappingsFeature,
  routeRulesFeature,
  settingsFeature,
  planFeature,
  stepUpFeature,
  auditFeature,
  tokensFeature,
  explorerFeature,
  choicesFeature,
  authzenFeature,
  openapiFeature,
]);
