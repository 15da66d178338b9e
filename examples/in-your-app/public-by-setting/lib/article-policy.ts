import { all, allow, attribute, createAuthz } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { siteId: string | null } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const mySite = attribute("yours", (caller: Caller) => caller?.siteId);

export const articlePolicy = authz.policy("Article", { actions: ["view"] }, (article) => {
  const siteIsPublic = article.site.matches((site) => site.isPublic.is(true));
  return [
    allow("view", "member", article.siteId.is(mySite)),
    // The setting is one more rule, and not a way around the rules. Drafts stay private.
    allow("view", "public", all(siteIsPublic, article.published.is(true))),
  ];
});
