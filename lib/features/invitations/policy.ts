import {
  all,
  allow,
  deny,
  described,
  has,
  me,
  not,
  notByTemporaryRole,
  onlyTemporarily,
  policy,
  routeLimitsFor,
} from "@/lib/access";

export const invitationPolicy = policy(
  "Invitation",
  {
    actions: ["view", "create", "delete"],
    omit: ["hash"],
    // The invitation offers a role that the caller could not give.
    computed: ["exceedsCaller"],
    extraRules: routeLimitsFor("invitations"),
  },
  (invitation) => [
    allow(["view", "delete"], "member manager", has("member:manage")),
    allow("create", "member manager", all(has("member:manage"), invitation.inviterId.is(me.id))),
    notByTemporaryRole("create", onlyTemporarily("member:manage")),
    deny(
      "delete",
      "no escalation",
      all(
        described("it offers a role that you couldn't grant", invitation.exceedsCaller.is(true)),
        not(invitation.inviterId.is(me.id)),
      ),
    ).because("This invitation offers a role that you could not give."),
  ],
);
