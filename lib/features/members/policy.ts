import {
  all,
  allow,
  any,
  authz,
  deny,
  described,
  has,
  inBrowser,
  isMember,
  isSuperuser,
  me,
  not,
  notByTemporaryRole,
  onlyTemporarily,
  policy,
  role,
  routeLimitsFor,
} from "@/lib/access";

const EXCEEDS = "This member's access exceeds your own.";

export const COMPUTED = [
  // The member holds something that the caller does not.
  "exceedsCallerNow",
  // The same, without the caller's temporary roles.
  "exceedsCaller",
  // The member is denied a permission that the caller lacks.
  "deniesExceedCaller",
  "superuser",
  "theLastOwner",
  "fromTheDirectory",
] as const;

/** These belong to the staff record, which has a policy of its own. */
const STAFF_RECORD = [
  "phone",
  "jobTitle",
  "managerId",
  "birthDate",
  "adultFrom",
  "contractEnd",
  "salaryCents",
  "search",
] as const;

export const memberPolicy = policy(
  "Membership",
  {
    type: "member",
    actions: ["view", "update", "delete", "view-as"],
    computed: COMPUTED,
    omit: STAFF_RECORD,
    version: "version",
    extraRules: routeLimitsFor("members"),
  },
  (member) => {
    const oneself = described("it is your own membership", member.userId.is(me.id));
    const isTheSuperuser = described("they are the superuser", member.superuser.is(true));
    const exceeds = described("they have access that you don't hold permanently", member.exceedsCaller.is(true));
    const exceedsNow = described("they have access that you don't have", member.exceedsCallerNow.is(true));
    const hasOtherDenies = described("they are denied a permission that you lack", member.deniesExceedCaller.is(true));
    return [
      allow("view", "administrator", any(has("member:manage"), has("member:view-as"))),
      allow(["update", "delete"], "member manager", has("member:manage")),
      allow("view-as", "support", has("member:view-as")),
      deny(["update", "delete"], "oneself", oneself).because("Nobody changes their own access."),
      notByTemporaryRole(["update", "delete"], onlyTemporarily("member:manage")),
      // The handler checks what a change would grant, so that its refusal can name it.
      deny(["update", "delete"], "no escalation", exceeds).because(EXCEEDS).beforeOnly(),
      deny("view-as", "no escalation", exceedsNow).because(EXCEEDS),
      deny(["update", "view-as"], "no escalation", all(isTheSuperuser, not(isSuperuser)))
        .because("This member is the superuser, whose access exceeds your own.")
        .beforeOnly(),
      deny("delete", "no escalation", all(isTheSuperuser, not(any(isSuperuser, role("owner"))))).because(
        "Only an owner removes the superuser.",
      ),
      deny("delete", "no escalation", hasOtherDenies).because(
        "Removing this member would lift a deny that you may not lift. Suspend them instead.",
      ),
      deny("delete", "last owner", described("they are the last active owner", member.theLastOwner.is(true)))
        .because("An organization must keep one active owner.")
        .asConflict(),
      deny(
        "delete",
        "directory member",
        described("they joined through the company directory", member.fromTheDirectory.is(true)),
      )
        .because("A directory group would bring this member back at their next sign-in. Suspend them instead.")
        .asConflict(),
      deny(
        "view-as",
        "nothing to view",
        any(oneself, described("they are suspended", member.active.is(false))),
      ).because("You can view only as another, active member."),
      deny("view-as", "browser only", not(inBrowser)).because("A view belongs to a browser session."),
    ];
  },
);

/** The superuser passes every allow rule but has no membership to end, so this needs a deny rule. */
export const leavePolicy = authz.model("organization").policy({
  actions: ["leave"],
  rules: () => [
    allow("leave", "member", isMember),
    deny("leave", "members only", not(isMember)).because("Only a member can leave."),
  ],
});
