import {
  all,
  allow,
  any,
  anyone,
  deny,
  described,
  has,
  isMemberOrSuperuser,
  me,
  not,
  notByTemporaryRole,
  onlyTemporarily,
  policy,
  routeLimitsFor,
} from "@/lib/access";

const JOB = ["jobTitle", "managerId", "birthDate", "contractEnd"] as const;

/** Changing one of these changes access: a manager sees their reports, and an adult may order more. */
export const READ_BY_RULES = ["managerId", "birthDate"] as const;

export const personPolicy = policy(
  "Membership",
  {
    type: "person",
    actions: ["view", "update"],
    fields: ["name", "phone", ...JOB, "salaryCents"],
    omit: ["grants", "denies", "claims", "adultFrom"],
    bookkeeping: ["search"],
    version: "version",
    extraRules: routeLimitsFor("people"),
  },
  (person) => {
    const oneself = described("it is your own record", person.userId.is(me.id));
    return [
      allow("view", "oneself", oneself),
      // Without a manager, `me.managerId` is missing and matches nobody, not everyone else who has none.
      allow("view", "same team", all(has("person:view:team"), person.managerId.is(me.managerId))),
      allow("view", "direct report", all(has("person:view:reports"), person.managerId.is(me.id))),
      allow("view", "staff records", has("person:view:any")),
      allow(
        "view",
        "below you",
        all(
          has("person:view:chain"),
          described(
            "they are below you in the reporting line",
            person.ancestors.some((path) => path.ancestorId.is(me.id)),
          ),
        ),
      ),
      deny("view", "pay is private", not(any(oneself, has("person:view:pay")))).on("salaryCents"),
      allow("update", "own phone", oneself).on("phone"),
      allow("update", "job editor", has("person:edit:job")).on("phone", ...JOB),
      allow("update", "pay editor", has("person:edit:pay")).on("salaryCents"),
      deny("update", "never on oneself", oneself)
        .on(...JOB, "salaryCents")
        .because("Nobody changes their own job or pay."),
      deny("update", "name is the account's", anyone).on("name").because("A name belongs to the person's own account."),
      notByTemporaryRole("update", onlyTemporarily("person:edit:job")).on(...READ_BY_RULES),
    ];
  },
);

/** Whoever belongs to the organization sees who else does, and nothing more of them. */
export const namePolicy = policy("Membership", { type: "name", actions: ["view"] }, () => [
  allow("view", "colleague", isMemberOrSuperuser).on("active"),
]);

/** Who is below whom, for those who may see everyone's manager anyway. */
export const reportingPathPolicy = policy("ReportingPath", { actions: ["view"] }, () => [
  allow("view", "staff records", has("person:view:any")),
]);
