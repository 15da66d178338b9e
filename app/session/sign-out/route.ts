import { signOut } from "@/lib/auth/next-auth";
import { endSession } from "@/lib/auth/sessions";
import { site } from "@/lib/features/site/gates";
import { handler } from "@/lib/http";
import { goBack } from "@/lib/http/responses";

export const POST = handler(site.signOut, async ({ caller, request, body }) => {
  // Ended here, since next-auth would swallow a failure and clear the cookie of a session that still works.
  await endSession(caller.credential);
  await signOut({ redirect: false });
  return goBack(request, new URLSearchParams(body?.toString()).get("next") ?? "/");
});
