import { productPolicy } from "@/lib/features/products/policy";
import { tokenPolicy } from "@/lib/features/tokens/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { opens } from "../trial";

export const apiTokens: Pattern = {
  id: "api-tokens",
  title: "API tokens with scopes",
  problem:
    "A script needs to call the same routes as a person, with less access and no password. When its holder loses a permission, the token has to lose it too.",
  keywords: ["API key", "personal access token", "PAT", "bearer", "machine", "least privilege"],
  rule: [says(productPolicy, "update", "catalogue editor", "token scope"), says(tokenPolicy, "create")],
  allowed: opens("member", "admin/tokens", "Mei is a member, so she can make tokens of her own.", "Create token"),
  refused: opens(
    "root",
    "admin/tokens",
    "Robin isn't a member, so there is no form to make one.",
    "API tokens",
    "Create token",
  ),
  inYourApp:
    "`getCaller` takes a token or a cookie, and deny rules apply the scopes. Give every policy such rules, or a token has its holder's full access there. To issue a token, store the hash of 32 random bytes, as the test does.",
  steps: [
    step(
      "Write the token's policy",
      "Only a browser session can make a token. Otherwise a narrow token could make a wider one.",
      from("lib/features/tokens/policy.ts", ["tokenPolicy"], '"made in a browser"'),
    ),
    step(
      "Store only a hash",
      "`shownOnce` puts the token in this reply and nowhere else. Its row has scopes and an expiry, but no permissions.",
      from("lib/features/tokens/index.ts", ["tokens"], "digest(secret)", "shownOnce:"),
    ),
    step(
      "Accept a token or a cookie",
      "A request that sends a token is authorized by that token alone. A bad one never falls back to the cookie.",
      from("lib/authentication/credential.ts", ["readCredential"]),
    ),
    step(
      "Load the holder as they are now",
      "The caller has the holder's present access in the token's organization, with the token's scopes attached.",
      from("lib/callers/load-caller.ts", ["holderOfToken"], "scopes: new Set("),
    ),
    step(
      "Deny what is out of scope",
      "A scope is a deny rule on every route, so it can only narrow access.",
      from(
        "lib/access/route-limits.ts",
        ["scopeOf", "routeLimits"],
        "scopes.has(scope)",
        "deny(action, TOKEN_SCOPE_RULE",
      ),
    ),
    step(
      "Keep one route handler",
      "The same handlers serve cookies and tokens. `GET` needs the scope `products:read`, and `POST` needs `products:write`.",
      file("app/api/orgs/[org]/products/route.ts"),
    ),
  ],
  mistake: {
    text: "Storing permissions on the token. It then keeps them after its holder is demoted.",
    code: `// These are the permissions of the day that the token was made.
await prisma.token.create({ data: { hash, permissions: user.permissions } });`,
  },
  whenNot: "If another company's app acts for your users, use OAuth, so that each user gives consent.",
  aspNet:
    "Add a second authentication scheme, chosen by `ForwardDefaultSelector`, and a scope requirement beside the usual policy.",
};
