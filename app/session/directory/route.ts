import { beginDirectorySignIn } from "@/lib/authentication/sign-in";
import { localPath, ownOrigin } from "@/lib/base/origin";
import { site } from "@/lib/features/site";
import { route } from "@/lib/guards";
import { leaveFor } from "@/lib/requests/responses";

export const POST = route(site.directory, async ({ request, body }) => {
  const form = new URLSearchParams(body?.toString());
  const next = localPath(form.get("next"), ownOrigin(request.headers));
  return leaveFor(await beginDirectorySignIn(next, { stepUp: form.has("stepUp") }));
});
