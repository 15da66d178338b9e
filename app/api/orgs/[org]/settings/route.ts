import { orgSettings } from "@/lib/features/settings";
import { route } from "@/lib/guards";

export const GET = route(orgSettings.read);
export const PATCH = route(orgSettings.update);
