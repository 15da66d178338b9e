import { allow, has, resource } from "@/lib/access";
import type { Invitation } from "@/lib/db";

export const invitationPolicy = resource<Invitation>("invitation", "invitations").policy({
  actions: ["view", "create", "delete"],
  rules: () => [allow(["view", "create", "delete"], "member manager", has("member:manage"))],
});
