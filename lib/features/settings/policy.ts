import { allow, anyone, has, policy, servedAt } from "@/lib/access";

const LOGO = ["set-logo", "remove-logo"] as const;

const standing = servedAt("settings", {
  update: "PATCH settings",
  "set-logo": "PUT settings/logo",
  "remove-logo": "DELETE settings/logo",
});

export const settingsPolicy = policy(
  "Organization",
  { actions: ["view", "update", ...LOGO], tenant: "id", standing },
  () => [allow(["view", "update", ...LOGO], "settings manager", has("settings:manage"))],
);

/** Every page of an organization shows its name, colour and logo. Who gets to a page is for its guard to say. */
export const brandPolicy = policy("Organization", { actions: ["view"], tenant: "id", omit: ["accessVersion"] }, () => [
  allow("view", "visitor", anyone),
]);

export const logoPolicy = policy("Logo", { actions: ["view", ...LOGO], standing }, () => [
  allow("view", "visitor", anyone),
  allow(LOGO, "settings manager", has("settings:manage")),
]);
