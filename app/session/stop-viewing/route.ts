import { endView } from "@/lib/auth/sessions";
import { site } from "@/lib/features/site/gates";
import { handler } from "@/lib/http";
import { goBack } from "@/lib/http/responses";

export const POST = handler(site.stopViewing, async ({ caller, request }) => {
  await endView(caller);
  return goBack(request);
});
