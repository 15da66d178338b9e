import { beginDirectorySignIn } from "@/lib/auth/sign-in";
import { localPath, ownOrigin } from "@/lib/base/origin";
import { site } from "@/lib/features/site/gates";
import { handler } from "@/lib/http";
import { leaveFor } from "@/lib/http/responses";

export const POST = handler(site.directory, async ({ request, body }) => {
  const form = new URLSearchParams(body?.toString());
  const next = localPath(form.get("next"), ownOrigin(request.headers));
  return leaveFor(await beginDirectorySignIn(next, { stepUp: form.has("stepUp") }));
});
