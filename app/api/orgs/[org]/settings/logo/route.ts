import { orgSettings } from "@/lib/features/settings";
import { route } from "@/lib/guards";

export const PUT = route(orgSettings.setLogo);
export const DELETE = route(orgSettings.removeLogo);
