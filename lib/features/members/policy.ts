import { all, allow, any, deny, has, inBrowser, isSuperuser, me, not, resource, role } from "@/lib/access";
import type { Membership } from "@/lib/db";

const CHANGES = ["update", "delete", "view-as"] as const;

/** What is computed on loading, beside the stored membership. */
interface Member extends Membership {
  /** The member holds something that the caller does not. */
  readonly beyondYou: boolean;
  /** The member is denied a permission that the caller lacks. */
  readonly deniedBeyondYou: boolean;
  readonly superuser: boolean;
  readonly theLastOwner: boolean;
  readonly fromTheDirectory: boolean;
}

// #region member-policy
export const memberPolicy = resource<Member>("member", "members").policy({
  actions: ["view", ...CHANGES],
  columns: {
    userId: "required",
    active: "required",
    beyondYou: "required",
    deniedBeyondYou: "required",
    superuser: "required",
    theLastOwner: "required",
    fromTheDirectory: "required",
  },
  rules: (row) => [
    allow("view", "administrator", any(has("member:manage"), has("member:view-as"))),
    allow(["update", "delete"], "member manager", has("member:manage")),
    allow("view-as", "support", has("member:view-as")),
    deny(["update", "delete"], "oneself", row.userId.is(me.id)).because("Nobody changes their own access."),
    deny(CHANGES, "no escalation", row.beyondYou.is(true)).because("This member's access exceeds your own."),
    deny(["update", "view-as"], "no escalation", all(row.superuser.is(true), not(isSuperuser))).because(
      "This member is the superuser, whose access exceeds your own.",
    ),
    deny("delete", "no escalation", all(row.superuser.is(true), not(any(isSuperuser, role("owner"))))).because(
      "Only an owner removes the superuser.",
    ),
    deny("delete", "no escalation", row.deniedBeyondYou.is(true)).because(
      "Removing this member would lift a deny that you may not lift. Suspend them instead.",
    ),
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
