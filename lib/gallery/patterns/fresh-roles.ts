import { me } from "@/lib/features/me";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { entering } from "../sentences";
import { answers, opens } from "../trial";

export const freshRoles: Pattern = {
  id: "fresh-roles",
  title: "Apply role changes and revocation immediately",
  problem:
    "A role that is copied into a cookie or a JWT stays true until that expires. An admin who was dismissed this morning is then still an admin all afternoon.",
  keywords: [
    "stale session",
    "revoke access",
    "suspend user",
    "logout",
    "next-auth",
    "Auth.js",
    "RBAC",
    "fire",
    "fired",
    "demote",
    "ban",
    "deactivate",
    "log out",
    "right away",
    "instantly",
  ],
  rule: [
    entering(me.read),
    "The cookie holds only a session id. Membership, roles and permissions are read from the database, in one query, on each request.",
  ],
  allowed: opens("member", "posts", "Mei is an active member.", "Stocktake results"),
  refused: answers(404, "suspended", "posts", "Sven's session is valid, but he is suspended."),
  inYourApp:
    "Read the role in `getCaller`, and put nothing but the user's id in the cookie. A copy of next-auth's cookie still works after signing out. To end that too, keep a row for each session and look it up here.",
  steps: [
    step(
      "Read only a session id from the cookie",
      "The cookie says which session to look up, and nothing about what its owner may do.",
      from("lib/authentication/credential.ts", ["readSessionCookie"]),
    ),
    step(
      "Load the caller on each request",
      "Every guard calls this. Nothing is kept between requests, so a change applies to the next one, even if another process made it.",
      from("lib/callers/load-caller.ts", ["loadCaller"], "await queryCredential("),
    ),
    step(
      "Work out their access",
      "A suspended member becomes an outsider, with no id, roles or permissions in this organization.",
      from("lib/callers/to-caller.ts", ["toCaller"], "const member =", "return outsider"),
    ),
    step(
      "End the session on the server",
      "Signing out ends the stored session, so a copy of the cookie stops working too.",
      file("app/session/sign-out/route.ts", "await endSession("),
    ),
  ],
  mistake: {
    text: "Adding roles in next-auth's `jwt` callback, or caching them for a few minutes. Taking a role away then does nothing until the copy expires.",
    code: `// \`user\` is set only at sign-in, so the role is never read again.
function jwt({ token, user }) {
  return user ? { ...token, role: user.role } : token;
}`,
  },
  whenNot:
    "A service that can't reach the database has to trust a token. Keep that token's lifetime as short as the delay that you can accept.",
  aspNet:
    "Read the user store on each request, in an `IClaimsTransformation` or in `CookieAuthenticationEvents.OnValidatePrincipal`.",
};
