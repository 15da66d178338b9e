import { assets } from "@/lib/features/settings";
import { logoPng } from "@/lib/features/settings/branding";
import { handler } from "@/lib/http";

export const GET = handler(assets.logo, ({ caller }) => logoPng(caller));
