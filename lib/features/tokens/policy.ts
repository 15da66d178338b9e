import { all, allow, deny, has, inBrowser, isMember, me, not, resource } from "@/lib/access";
import type { Token } from "@/lib/db";

// #region token-policy
export const tokenPolicy = resource<Token>("token", "tokens").policy({
  actions: ["view", "create", "delete"],
  columns: { holderId: "required" },
  rules: (row) => [
    allow(["view", "create", "delete"], "holder", row.holderId.is(me.id)),
    allow(["view", "delete"], "token manager", has("token:manage")),
    // Otherwise a narrow or short-lived token could mint a wider or longer one.
    deny("create", "made in a browser", not(all(isMember, inBrowser))).because(
      "Only a member, signed in with a browser, can make a token.",
    ),
  ],
});
// #endregion
