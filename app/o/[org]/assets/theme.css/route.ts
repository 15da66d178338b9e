import { assets } from "@/lib/features/settings";
import { themeCss } from "@/lib/features/settings/branding";
import { route } from "@/lib/guards";

export const GET = route(assets.theme, ({ caller }) => themeCss(caller));
