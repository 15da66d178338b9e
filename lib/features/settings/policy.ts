import { allow, anyone, has, notByTemporaryRole, onlyTemporarily, policy, routeLimitsFor } from "@/lib/access";

const LOGO = ["set-logo", "remove-logo"] as const;

const extraRules = routeLimitsFor("settings", {
  update: "PATCH settings",
  "set-logo": "PUT settings/logo",
  "remove-logo": "DELETE settings/logo",
});

/** The settings that decide who may do what. */
export const ACCESS_SETTINGS = ["publicPosts", "confirmSensitive"] as const;

export const settingsPolicy = policy(
  "Organization",
  { actions: ["view", "update", ...LOGO], tenant: "id", omit: ["plan"], version: "version", extraRules },
  () => [
    allow(["view", "update", ...LOGO], "settings manager", has("settings:manage")),
    notByTemporaryRole("update", onlyTemporarily("settings:manage")).on(...ACCESS_SETTINGS),
  ],
);

/** Every page of an organization shows its name, colour and logo. Who gets to a page is for its guard to say. */
export const brandPolicy = policy(
  "Organization",
  { actions: ["view"], tenant: "id", omit: ["accessVersion", "plan", "confirmSensitive"] },
  () => [allow("view", "visitor", anyone)],
);

export const logoPolicy = policy("Logo", { actions: ["view", ...LOGO], extraRules }, () => [
  allow("view", "visitor", anyone),
  allow(LOGO, "settings manager", has("settings:manage")),
]);
