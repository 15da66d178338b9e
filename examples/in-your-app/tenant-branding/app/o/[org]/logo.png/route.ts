import { signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";

// The address looks like a file's, and has a guard like any other route.
export const GET = route<{ org: string }>(signedIn, async ({ db, params }) => {
  const { png } = await db.logo.findUniqueOrThrow({ where: { orgId: params.org } });
  // With a fixed type, an upload that is really HTML or SVG can't run a script.
  return new Response(png, { headers: { "content-type": "image/png", "x-content-type-options": "nosniff" } });
});
