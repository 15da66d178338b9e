import { type Caller, all, allow, deny, has, inBrowser, isMember, me, not, policy, routeLimitsFor } from "@/lib/access";
import { fact } from "@/lib/authz";

export const tokenPolicy = policy(
  "Token",
  { actions: ["view", "create", "delete"], omit: ["hash"], extraRules: routeLimitsFor("tokens") },
  (token) => [
    allow(["view", "create", "delete"], "holder", token.holderId.is(me.id)),
    allow(["view", "delete"], "token manager", has("token:manage")),
    // Otherwise a narrow or short-lived token could mint a wider or longer one.
    deny("create", "made in a browser", not(all(isMember, inBrowser))).because(
      "Only a member, signed in with a browser, can make a token.",
    ),
    // A token has its holder's stored roles from the directory, and such a session doesn't.
    deny(
      "create",
      "groups unknown",
      fact("your directory groups couldn't be read", (caller: Caller) => caller.groupsUnknown),
    ).because("Your groups could not be read from the company directory. Sign in again before you make a token."),
  ],
);
