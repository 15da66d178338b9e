import { recordAccessChange, recordChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import type { Call } from "@/lib/endpoints/endpoint";
import { checkVersion } from "@/lib/endpoints/version";
import { NEXT_VERSION, changeAccess, write } from "@/lib/endpoints/write";
import { scoped } from "../scoped";
import { brandOf } from "./branding";
import { toLogo } from "./image";
import { ACCESS_SETTINGS, settingsPolicy } from "./policy";
import type { NewLogo, SettingsChanges, SettingsItem } from "./schema";

export async function readSettings(caller: Caller): Promise<SettingsItem> {
  const { id, confirmSensitive, can } = await scoped(caller)
    .$using(settingsPolicy)
    .organization.findUniqueOrThrow({
      where: { id: caller.orgId },
      select: { id: true, confirmSensitive: true },
      can: ["update"],
    });
  return { id, ...(await brandOf(caller)), confirmSensitive, can };
}

/** Saves the changes and raises the version, if the caller may do this action and saw the current version. */
async function save(
  caller: Caller,
  action: "update" | "set-logo" | "remove-logo",
  seen?: Call["version"],
  changes: SettingsChanges = {},
): Promise<void> {
  const data = { ...changes, ...NEXT_VERSION };
  const { version } = await scoped(caller)
    .$using(settingsPolicy)
    .organization.update({ action, where: { id: caller.orgId }, data });
  // Checked last, so that a refusal takes precedence. It rolls the change back.
  checkVersion(version - 1, seen);
}

export function updateSettings(caller: Caller, { input, version }: Call<SettingsChanges>): Promise<SettingsItem> {
  return write(caller, async (caller) => {
    const { name, brandColor, publicPosts, confirmSensitive } = await readSettings(caller);
    const before = { name, brandColor, publicPosts, confirmSensitive };
    const after = { ...before, ...input };

    const changesAccess = ACCESS_SETTINGS.some((setting) => after[setting] !== before[setting]);
    if (changesAccess) {
      await scoped(caller)
        .$using(settingsPolicy)
        .organization.authorize("update", { id: caller.orgId }, { fields: ACCESS_SETTINGS });
      await changeAccess(caller, (caller) => save(caller, "update", version, input));
    } else {
      await save(caller, "update", version, { name: input.name, brandColor: input.brandColor });
    }
    await recordAccessChange(caller, { action: "settings.update", target: caller.orgId, label: name, before, after });
    return readSettings(caller);
  });
}

export async function setLogo(caller: Caller, { input, version }: Call<NewLogo>): Promise<void> {
  const png = await toLogo(Buffer.from(input.image, "base64"));
  await write(caller, async (caller) => {
    const { orgId } = caller;
    await save(caller, "set-logo", version);
    await scoped(caller).logo.deleteMany({ action: "set-logo" });
    await scoped(caller).logo.create({ action: "set-logo", data: { orgId, png } });
    await recordChange(caller, "logo.update", orgId);
  });
}

export function removeLogo(caller: Caller, { version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    await save(caller, "remove-logo", version);
    await scoped(caller).logo.deleteMany({ action: "remove-logo" });
    await recordChange(caller, "logo.delete", caller.orgId);
  });
}
