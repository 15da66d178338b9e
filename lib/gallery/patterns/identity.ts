import { groupMappingPolicy } from "@/lib/features/group-mappings/policy";
import { me } from "@/lib/features/me";
import { productPolicy } from "@/lib/features/products/policy";
import { site } from "@/lib/features/site/gates";
import { tokenPolicy } from "@/lib/features/tokens/policy";
import { type Pattern, answers, opens } from "../pattern";
import { entering, says } from "../sentences";

export const IDENTITY: readonly Pattern[] = [
  {
    id: "default-deny",
    title: "Deny by default",
    problem:
      "In Next.js a file under app/ is public from the moment it is saved. One forgotten check is then a leak that no test notices, because the page works.",
    rule: [entering(site.signInPage), entering(me.read)],
    excerpts: ["public-gates", "require-access", "check-early"],
    mistake:
      "Listing the protected paths in the proxy's matcher. Every route added later starts out open, and whatever slips past the proxy meets no other check.",
    whenNot: "A site that is nearly all public content can guard its one private area, and leave the rest static.",
    aspNet: "A `FallbackPolicy` that requires a signed-in user, with `[AllowAnonymous]` on the exceptions.",
    allowed: opens("member", "products", "A member sees the catalogue.", "Pocket stove"),
    refused: answers(401, "nobody", "products", "A stranger is sent to sign in."),
  },
  {
    id: "personas",
    title: "Switch persona",
    problem:
      "Access rules are checked by being different people, and typing passwords makes that too slow to do often. The shortcut is a back door, so it must not exist in production.",
    rule: [entering(site.persona)],
    excerpts: ["persona-provider", "persona-form"],
    mistake: "Hiding the switcher in production while its sign-in provider stays registered.",
    whenNot: "Never on real data. To see what a real member sees, use a read-only, audited view (view-as).",
    aspNet: "A test `AuthenticationHandler`, registered only when `IsDevelopment()`.",
    allowed: opens("admin", "admin/roles", "One click, and you are Adam.", "Code asks for a permission"),
    refused: answers(403, "viewer", "admin/roles", "The same page, as Victor."),
  },
  {
    id: "fresh-roles",
    title: "Fresh roles",
    problem:
      "A role copied into a cookie or a JWT stays true until that expires. Someone dismissed this morning is then an admin all afternoon.",
    rule: [entering(me.read), "The cookie holds a session id. Everything else is read in one query, on each request."],
    excerpts: ["resolve-caller", "to-subject"],
    mistake: "Adding roles in next-auth's `jwt` callback, or caching them for a few minutes.",
    whenNot:
      "A service that cannot reach the database has to trust a token. Keep that token's life as short as the staleness you can bear.",
    aspNet:
      "`IClaimsTransformation`, or `CookieAuthenticationEvents.OnValidatePrincipal`, reading the store each time.",
    allowed: opens("member", "posts", "An active member.", "Stocktake results"),
    refused: answers(404, "suspended", "posts", "Sven's session is valid, but his membership is not."),
  },
  {
    id: "api-tokens",
    title: "API tokens",
    problem:
      "A script needs to call the same routes as a person, with less power and no password. Its access has to shrink when its holder's does.",
    rule: [says(productPolicy, "update", "catalogue editor", "token scope"), says(tokenPolicy, "create")],
    excerpts: ["read-credential", "token-scope", "token-policy"],
    mistake: "Storing permissions on the token, so that it outlives its holder's demotion.",
    whenNot: "When another company's app acts for your users. That is what OAuth's consent screen is for.",
    aspNet:
      "A second authentication scheme chosen by `ForwardDefaultSelector`, and a scope requirement beside the usual policy.",
    allowed: opens("member", "admin/tokens", "Mei makes tokens of her own.", "Create token"),
    refused: opens("root", "admin/tokens", "Robin is no member, and may not.", "API tokens", "Create token"),
  },
  {
    id: "bearer-jwt",
    title: "Bearer JWTs",
    problem:
      "Company services already hold access tokens from the identity provider. Such a token names groups somewhere in its claims, and knows nothing of your roles.",
    rule: [
      "A JWT counts if the configured issuer signed it, for this audience, and it has not expired. Its groups give the roles that they are mapped to.",
      says(groupMappingPolicy, "delete"),
    ],
    excerpts: ["verify-jwt", "read-credential"],
    mistake:
      "Verifying the signature and not the audience, so that a token for any other app at the company works here.",
    whenNot: "When leaving a group must hold at once. A JWT says what was true when it was issued.",
    aspNet: "`AddJwtBearer`, with `IClaimsTransformation` to lift the nested claim into roles.",
    allowed: opens("admin", "admin/group-mappings", "These mappings give a JWT its roles.", "Add mapping"),
    refused: answers(
      401,
      "nobody",
      "/api/orgs/acme/me",
      "With no credentials, the API asks for a token.",
      "send a valid token",
    ),
  },
  {
    id: "directory-groups",
    title: "Directory groups",
    problem:
      "A company wants its directory's groups to decide who holds which role. For someone in very many groups, Microsoft Entra sends an address in place of the list.",
    rule: [
      says(groupMappingPolicy, "create"),
      "Each sign-in replaces the roles that came from groups. Groups that cannot be read give nothing.",
    ],
    excerpts: ["map-groups", "group-overage"],
    mistake: "Adding roles at each sign-in and never taking any away, or linking accounts by email address.",
    whenNot: "When leavers must lose access before their next sign-in. That takes SCIM, or a suspension here.",
    aspNet: "`AddMicrosoftIdentityWebApp`, with a call to Microsoft Graph in `OnTokenValidated` on overage.",
    allowed: opens(
      "admin",
      "admin/group-mappings",
      "Adam maps groups to roles. Company sign-in is on the sign-in page.",
      "Add mapping",
    ),
    refused: answers(403, "hr", "admin/group-mappings", "Only admins and owners do."),
  },
];
