import { all, allow, any, anyone, deny, has, isMember, me, not, resource } from "@/lib/access";
import type { Membership } from "@/lib/db";

const JOB = ["jobTitle", "managerId", "birthDate", "contractEnd"] as const;

export const personPolicy = resource<Membership>("person", "people").policy({
  actions: ["view", "update"],
  columns: { userId: "required", managerId: "nullable" },
  fields: ["name", "phone", ...JOB, "salaryCents"],
  rules: (row) => {
    const oneself = row.userId.is(me.id);
    return [
      // #region person-view
      allow("view", "oneself", oneself),
      // Without a manager, `me.managerId` is missing and matches nobody, not everyone else who has none.
      allow("view", "same team", all(has("person:view:team"), row.managerId.is(me.managerId))),
      allow("view", "direct report", all(has("person:view:reports"), row.managerId.is(me.id))),
      allow("view", "staff records", has("person:view:any")),
      // #endregion
      // #region person-fields
      deny("view", "pay is private", not(any(oneself, has("person:view:pay")))).on("salaryCents"),
      allow("update", "own phone", oneself).on("phone"),
      allow("update", "job editor", has("person:edit:job")).on("phone", ...JOB),
      allow("update", "pay editor", has("person:edit:pay")).on("salaryCents"),
      deny("update", "never on oneself", oneself)
        .on(...JOB, "salaryCents")
        .because("Nobody changes their own job or pay."),
      deny("update", "name is the account's", anyone).on("name").because("A name belongs to the person's own account."),
      // #endregion
    ];
  },
});

/** Names alone are visible to every member, whoever's record they may open. */
export const namePolicy = resource<Membership>("name", "directory").policy({
  actions: ["view"],
  rules: () => [allow("view", "colleague", isMember)],
});
