import { assets } from "@/lib/features/settings";
import { themeCss } from "@/lib/features/settings/branding";
import { handler } from "@/lib/http";

export const GET = handler(assets.theme, ({ caller }) => themeCss(caller));
