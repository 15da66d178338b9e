"use server";

import { orgSettings } from "@/lib/features/settings";
import { action } from "@/lib/guards";

export const updateSettings = action(orgSettings.update, () => ({ notice: "Saved." }));
export const setLogo = action(orgSettings.setLogo, () => ({ notice: "The logo is replaced." }));
export const removeLogo = action(orgSettings.removeLogo);
