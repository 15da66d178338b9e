import { allow, deny, isMember, not } from "@/lib/access";
import { authz } from "@/lib/access/resource";

/** The superuser passes every allow rule but has no membership to end, so this needs a deny rule. */
export const leavePolicy = authz.model("organization").policy({
  actions: ["leave"],
  rules: () => [
    allow("leave", "member", isMember),
    deny("leave", "members only", not(isMember)).because("Only a member can leave."),
  ],
});
