import { assets } from "@/lib/features/settings";
import { logoPng } from "@/lib/features/settings/branding";
import { route } from "@/lib/guards";

export const GET = route(assets.logo, ({ caller }) => logoPng(caller));
