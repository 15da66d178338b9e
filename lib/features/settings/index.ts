import { type Feature, endpoint } from "@/lib/endpoints/endpoint";
import { gate, maySome, membersOrPublic } from "@/lib/endpoints/gate";
import { settingsPolicy } from "./policy";
import { newLogo, settingsChanges, settingsItem } from "./schema";
import { readSettings, removeLogo, setLogo, updateSettings } from "./service";

export const orgSettings = {
  read: endpoint("GET settings", {
    summary: "Read the settings",
    entry: maySome(settingsPolicy, "view"),
    output: settingsItem,
    run: readSettings,
  }),
  update: endpoint("PATCH settings", {
    summary: "Change the settings",
    entry: maySome(settingsPolicy, "update"),
    input: settingsChanges,
    output: settingsItem,
    run: updateSettings,
  }),
  setLogo: endpoint("PUT settings/logo", {
    summary: "Replace the logo",
    entry: maySome(settingsPolicy, "set-logo"),
    input: newLogo,
    run: setLogo,
  }),
  removeLogo: endpoint("DELETE settings/logo", {
    summary: "Remove the logo",
    entry: maySome(settingsPolicy, "remove-logo"),
    run: removeLogo,
  }),
};

export const assets = {
  theme: gate("GET assets/theme.css", membersOrPublic),
  logo: gate("GET assets/logo", membersOrPublic),
};

export const settingsFeature: Feature = {
  api: Object.values(orgSettings),
  handlers: Object.values(assets),
  pages: { "admin/settings": orgSettings.read },
};
