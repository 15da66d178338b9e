import { all, allow, deny, has, me, not, resource } from "@/lib/access";
import type { Invitation } from "@/lib/db";

/** `beyondYou` is computed on loading: the invitation offers a role that the caller could not give. */
export const invitationPolicy = resource<Invitation & { beyondYou: boolean }>("invitation", "invitations").policy({
  actions: ["view", "create", "delete"],
  columns: { inviterId: "required", beyondYou: "required" },
  rules: (row) => [
    allow(["view", "create", "delete"], "member manager", has("member:manage")),
    deny("delete", "no escalation", all(row.beyondYou.is(true), not(row.inviterId.is(me.id)))).because(
      "This invitation offers a role that you could not give.",
    ),
  ],
});
