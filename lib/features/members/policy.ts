import { allow, any, deny, has, inBrowser, me, not, resource } from "@/lib/access";
import type { Membership } from "@/lib/db";

const CHANGES = ["update", "delete", "view-as"] as const;

// #region member-policy
/** `beyondYou` is computed on loading: the member holds something that the caller does not. */
export const memberPolicy = resource<Membership & { beyondYou: boolean }>("member", "members").policy({
  actions: ["view", ...CHANGES],
  columns: { userId: "required", active: "required", beyondYou: "required" },
  rules: (row) => [
    allow("view", "administrator", any(has("member:manage"), has("member:view-as"))),
    allow(["update", "delete"], "member manager", has("member:manage")),
    allow("view-as", "support", has("member:view-as")),
    deny(["update", "delete"], "oneself", row.userId.is(me.id)).because("Nobody changes their own access."),
    deny(CHANGES, "no escalation", row.beyondYou.is(true)).because("This member's access exceeds your own."),
    deny("view-as", "nothing to view", any(row.userId.is(me.id), row.active.is(false))).because(
      "You can view only as another, active member.",
    ),
    deny("view-as", "browser only", not(inBrowser)).because("A view belongs to a browser session."),
  ],
});
// #endregion
