import {
  all,
  allow,
  any,
  deny,
  described,
  has,
  isMember,
  me,
  not,
  notByTemporaryRole,
  onlyTemporarily,
  policy,
  routeLimitsFor,
} from "@/lib/access";

const DECIDE = ["approve", "reject"] as const;

export const accessRequestPolicy = policy(
  "AccessRequest",
  {
    type: "access request",
    actions: ["view", "create", ...DECIDE, "delete"],
    computed: [
      // The caller could not grant this role to this member permanently.
      "exceedsCaller",
      "roleIsOff",
    ],
    version: "version",
    extraRules: routeLimitsFor("access-requests"),
  },
  (request) => {
    const mine = request.requesterId.is(me.id);
    const pending = request.status.is("pending");
    const active = all(request.status.is("approved"), request.until.gt(me.now));
    const exceedsCaller = described(
      "you couldn't grant this role to this member",
      all(not(mine), request.exceedsCaller.is(true)),
    );
    return [
      allow(["view", "create", "delete"], "requester", mine),
      allow(["view", ...DECIDE, "delete"], "member manager", has("member:manage")),
      deny("create", "members only", not(isMember)).because("Only a member can hold a role."),
      deny("create", "needs approval", not(all(mine, pending))).because("You can only ask, and only for yourself."),

      deny(DECIDE, "own request", mine).because("Someone else has to decide your request."),
      notByTemporaryRole(DECIDE, onlyTemporarily("member:manage")),
      notByTemporaryRole("delete", all(not(mine), onlyTemporarily("member:manage"))),
      deny([...DECIDE, "delete"], "no escalation", exceedsCaller)
        .because("Only someone who could give this role to this member can do that.")
        .beforeOnly(),
      deny(DECIDE, "already decided", described("it is no longer pending", not(pending)))
        .because("This request is no longer pending.")
        .asConflict()
        .beforeOnly(),
      deny("approve", "switched off", described("its role is switched off", all(pending, request.roleIsOff.is(true))))
        .because("This role is switched off, so it would give them nothing. Switch it on first, or reject the request.")
        .asConflict()
        .beforeOnly(),
      deny("delete", "already over", described("it is over", not(any(pending, active))))
        .because("This request is already over.")
        .asConflict()
        .beforeOnly(),
    ];
  },
);
