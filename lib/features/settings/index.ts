import type { Caller } from "@/lib/access";
import type { SeenVersion } from "@/lib/authz-prisma";
import { type Context, type Feature, canSome, endpoint, membersOrPublic } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { declareWrites } from "@/lib/writes/declarations";
import { write } from "@/lib/writes/write";
import { brandOf } from "./branding";
import { toLogo } from "./image";
import { ACCESS_SETTINGS, logoPolicy, settingsPolicy } from "./policy";
import { type SettingsItem, newLogo, settingsChanges, settingsItem } from "./schema";

const LOGO_EVENTS = { "set-logo": "logo.update", "remove-logo": "logo.delete" };

declareWrites(logoPolicy, { decidesAccess: false, logAs: { "set-logo": null, "remove-logo": null } });
declareWrites(settingsPolicy, {
  logAs: LOGO_EVENTS,
  decidesAccess: {
    actions: {
      update: ({ before, after }) =>
        ACCESS_SETTINGS.some((name) => before?.[name] !== after?.[name]) ? "gives" : "logged",
    },
    fields: ["name", "brandColor", ...ACCESS_SETTINGS],
    event: () => "settings.update",
    label: ({ name }) => name,
    affects: "record",
  },
});

export const orgSettings = {
  read: endpoint("GET settings", {
    summary: "Read the settings",
    entry: canSome(settingsPolicy, "view"),
    output: settingsItem,
    run: readSettings,
  }),
  update: endpoint("PATCH settings", {
    summary: "Change the settings",
    entry: canSome(settingsPolicy, "update"),
    input: settingsChanges,
    output: settingsItem,
    run: async (context) => {
      const { db, caller, input, version } = context;
      // A form sends back every setting, including those that its sender may not change.
      const stored = await readSettings(context);
      const data = Object.fromEntries(
        Object.entries(input).filter(([name, value]) => value !== Reflect.get(stored, name)),
      );
      await db.$using(settingsPolicy).organization.update({ where: { id: caller.orgId }, data, version });
      return readSettings(context);
    },
  }),
  setLogo: endpoint("PUT settings/logo", {
    summary: "Replace the logo",
    entry: canSome(settingsPolicy, "set-logo"),
    input: newLogo,
    lock: false,
    run: async ({ caller, input, version }) => {
      const png = await toLogo(Buffer.from(input.image, "base64"));
      await write(caller, async (caller) => {
        await clearLogo(caller, "set-logo", version);
        await dbFor(caller).logo.create({ action: "set-logo", data: { orgId: caller.orgId, png } });
      });
    },
  }),
  removeLogo: endpoint("DELETE settings/logo", {
    summary: "Remove the logo",
    entry: canSome(settingsPolicy, "remove-logo"),
    run: ({ caller, version }) => clearLogo(caller, "remove-logo", version),
  }),
};

async function readSettings({ db, caller }: Context): Promise<SettingsItem> {
  const query = { where: { id: caller.orgId }, select: { id: true, confirmSensitive: true }, can: ["update"] } as const;
  return { ...(await db.$using(settingsPolicy).organization.findUniqueOrThrow(query)), ...(await brandOf(caller)) };
}

/** The empty update raises the organization's version, which is part of the logo's address. */
async function clearLogo(caller: Caller, action: keyof typeof LOGO_EVENTS, version?: SeenVersion): Promise<void> {
  const db = dbFor(caller).$using(settingsPolicy);
  await db.organization.update({ action, where: { id: caller.orgId }, data: {}, version });
  await db.logo.deleteMany({ action });
}

export const assets = {
  theme: endpoint("GET assets/theme.css", { entry: membersOrPublic }),
  logo: endpoint("GET assets/logo", { entry: membersOrPublic }),
};

export const settingsFeature: Feature = {
  api: Object.values(orgSettings),
  handlers: Object.values(assets),
  pages: { "admin/settings": orgSettings.read },
};
