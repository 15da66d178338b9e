import { groupMappingPolicy } from "@/lib/features/group-mappings/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const bearerJwt: Pattern = {
  id: "bearer-jwt",
  title: "Accept JWT access tokens from an identity provider",
  problem:
    "Your company's services already hold access tokens from its identity provider. Such a token lists groups somewhere in its claims, and knows nothing about your roles.",
  keywords: ["bearer", "OAuth", "OIDC", "Entra", "Okta", "Keycloak", "Auth0", "service to service", "audience"],
  rule: [
    "A JWT counts if the configured issuer signed it for this audience, and it hasn't expired. Its groups give the roles that they are mapped to.",
    says(groupMappingPolicy, "delete"),
  ],
  allowed: opens("admin", "admin/group-mappings", "Adam sees the mappings that give a JWT its roles.", "Add mapping"),
  refused: answers(
    401,
    "nobody",
    "/api/orgs/acme/me",
    "With no credentials, the API asks for a token.",
    "send a valid token",
  ),
  inYourApp:
    "`getCaller` verifies the token with jose, and reads roles from a nested claim. Register an audience for this API alone. A token's roles hold until it expires, so keep tokens short-lived.",
  steps: [
    step(
      "Read the Authorization header",
      "A bearer value that isn't one of Keyward's own [API tokens](api-tokens) is treated as a JWT.",
      from("lib/authentication/credential.ts", ["readCredential", "readAccessToken"]),
    ),
    step(
      "Verify the token",
      "Check the signature, the issuer, the audience and the expiry, with a fixed list of algorithms. Refuse an ID token, which the same issuer signs for another purpose.",
      from(
        "lib/authentication/oidc/jwt.ts",
        ["ALGORITHMS", "readJwt"],
        "issuer: oidc.issuer",
        "audience:",
        "algorithms:",
        "requiredClaims",
      ),
    ),
    step(
      "Map its groups to roles",
      "The roles come from this token's groups and the organization's mappings. From here on, the same policies apply as for a browser.",
      from("lib/callers/load-caller.ts", ["bearerOf"], "await mappingsOf("),
    ),
    step(
      "Leave the route handler as it is",
      "The guard has dealt with the credential, so a route needs no code for JWTs.",
      file("app/api/orgs/[org]/me/route.ts"),
    ),
  ],
  mistake: {
    text: "Verifying the signature but not the audience. A token for any other app at the company then works in yours.",
    code: `// There is no \`audience\`.
const { payload } = await jwtVerify(token, keys, { issuer });`,
  },
  whenNot: "If leaving a group must apply at once, a JWT isn't enough. It says what was true when it was issued.",
  aspNet: "Use `AddJwtBearer`, with an `IClaimsTransformation` that turns the nested claim into roles.",
};
