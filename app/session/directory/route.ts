import { beginDirectorySignIn } from "@/lib/auth/sign-in";
import { localPath, ownOrigin } from "@/lib/base/origin";
import { site } from "@/lib/features/site/gates";
import { handler } from "@/lib/http";
import { leaveFor } from "@/lib/http/responses";

export const POST = handler(site.directory, async ({ request, body }) => {
  const next = new URLSearchParams(body?.toString()).get("next");
  return leaveFor(await beginDirectorySignIn(localPath(next, ownOrigin(request.headers))));
});
