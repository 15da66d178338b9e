import { site } from "@/lib/features/site";
import { route } from "@/lib/guards";

/** The guard has already queried the database, and answers 503 itself if that failed. */
export const GET = route(site.health, () => Response.json({ status: "ok" }));
