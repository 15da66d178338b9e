import { site } from "@/lib/features/site/gates";
import { handler } from "@/lib/http";

/** The guard has already queried the database, and answers 503 itself if that failed. */
export const GET = handler(site.health, () => Response.json({ status: "ok" }));
