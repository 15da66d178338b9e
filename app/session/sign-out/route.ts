import { signOut } from "@/lib/authentication/next-auth";
import { endSession } from "@/lib/authentication/sessions";
import { site } from "@/lib/features/site";
import { route } from "@/lib/guards";
import { goBack } from "@/lib/requests/responses";

export const POST = route(site.signOut, async ({ caller, request, body }) => {
  // Ended here, since next-auth would swallow a failure and clear the cookie of a session that still works.
  await endSession(caller.credential);
  await signOut({ redirect: false });
  return goBack(request, new URLSearchParams(body?.toString()).get("next") ?? "/");
});
