import { endView } from "@/lib/callers/view-as";
import { site } from "@/lib/features/site";
import { route } from "@/lib/guards";
import { goBack } from "@/lib/requests/responses";

export const POST = route(site.stopViewing, async ({ caller, request }) => {
  await endView(caller);
  return goBack(request);
});
