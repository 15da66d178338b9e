import { allow, has, resource } from "@/lib/access";

export const settingsPolicy = resource<{ orgId: string }>("organization", "settings", {
  update: "PATCH settings",
  "set-logo": "PUT settings/logo",
  "remove-logo": "DELETE settings/logo",
}).policy({
  actions: ["view", "update", "set-logo", "remove-logo"],
  rules: () => [allow(["view", "update", "set-logo", "remove-logo"], "settings manager", has("settings:manage"))],
});
