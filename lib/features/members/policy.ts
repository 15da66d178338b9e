import { allow, any, deny, has, inBrowser, me, not, resource } from "@/lib/access";
import type { Membership } from "@/lib/db";

const CHANGES = ["update", "delete", "view-as"] as const;

/** Computed on loading. `beyondYou`: the member holds something that the caller does not. */
type Member = Membership & { beyondYou: boolean; theLastOwner: boolean; fromTheDirectory: boolean };

// #region member-policy
export const memberPolicy = resource<Member>("member", "members").policy({
  actions: ["view", ...CHANGES],
  columns: {
    userId: "required",
    active: "required",
    beyondYou: "required",
    theLastOwner: "required",
    fromTheDirectory: "required",
  },
  rules: (row) => [
    allow("view", "administrator", any(has("member:manage"), has("member:view-as"))),
    allow(["update", "delete"], "member manager", has("member:manage")),
    allow("view-as", "support", has("member:view-as")),
    deny(["update", "delete"], "oneself", row.userId.is(me.id)).because("Nobody changes their own access."),
    deny(CHANGES, "no escalation", row.beyondYou.is(true)).because("This member's access exceeds your own."),
    deny("delete", "last owner", row.theLastOwner.is(true))
      .because("An organization must keep one active owner.")
      .asConflict(),
    deny("delete", "directory member", row.fromTheDirectory.is(true))
      .because("A directory group would bring this member back at their next sign-in. Suspend them instead.")
      .asConflict(),
    deny("view-as", "nothing to view", any(row.userId.is(me.id), row.active.is(false))).because(
      "You can view only as another, active member.",
    ),
    deny("view-as", "browser only", not(inBrowser)).because("A view belongs to a browser session."),
  ],
});
// #endregion
