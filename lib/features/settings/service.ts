import { recordAccessChange, recordChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { db } from "@/lib/db";
import { authorize, checkVersion } from "@/lib/endpoints/authorize";
import type { Call } from "@/lib/endpoints/endpoint";
import { NEXT_VERSION, changeAccess, write } from "@/lib/endpoints/write";
import { brandOf } from "./branding";
import { toLogo } from "./image";
import { settingsPolicy } from "./policy";
import type { NewLogo, SettingsChanges, SettingsItem } from "./schema";

export async function readSettings(caller: Caller): Promise<SettingsItem> {
  authorize(caller, settingsPolicy, "view", caller);
  return {
    id: caller.orgId,
    ...(await brandOf(caller)),
    can: { update: settingsPolicy.for(caller).can("update", caller) },
  };
}

export function updateSettings(caller: Caller, { input, version }: Call<SettingsChanges>): Promise<SettingsItem> {
  return changeAccess(caller, async (caller) => {
    authorize(caller, settingsPolicy, "update", caller);
    const { name, publicPosts, brandColor, version: current } = await brandOf(caller);
    checkVersion(current, version);
    await db().organization.update({ where: { id: caller.orgId }, data: { ...input, ...NEXT_VERSION } });
    const before = { name, publicPosts, brandColor };
    await recordAccessChange(caller, {
      action: "settings.update",
      target: caller.orgId,
      label: name,
      before,
      after: { ...before, ...input },
    });
    return readSettings(caller);
  });
}

export async function setLogo(caller: Caller, { input, version }: Call<NewLogo>): Promise<void> {
  const png = await toLogo(Buffer.from(input.image, "base64"));
  await write(caller, async (caller) => {
    const { orgId } = caller;
    authorize(caller, settingsPolicy, "set-logo", caller);
    checkVersion((await brandOf(caller)).version, version);
    const logo = { upsert: { create: { png }, update: { png } } };
    await db().organization.update({ where: { id: orgId }, data: { logo, ...NEXT_VERSION } });
    await recordChange(caller, "logo.update", orgId);
  });
}

export function removeLogo(caller: Caller, { version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    authorize(caller, settingsPolicy, "remove-logo", caller);
    checkVersion((await brandOf(caller)).version, version);
    await db().logo.deleteMany({ where: { orgId: caller.orgId } });
    await db().organization.update({ where: { id: caller.orgId }, data: NEXT_VERSION });
    await recordChange(caller, "logo.delete", caller.orgId);
  });
}
