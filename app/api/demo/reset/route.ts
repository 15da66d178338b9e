import { resetDemo } from "@/lib/demo/reset";
import { site } from "@/lib/features/site";
import { route } from "@/lib/guards";
import { goBack } from "@/lib/requests/responses";

export const POST = route(site.resetDemo, async ({ request }) => {
  await resetDemo();
  return goBack(request, "/?reset=1");
});
