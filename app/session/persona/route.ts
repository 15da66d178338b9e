import { forgetConfirmation } from "@/lib/auth/sessions";
import { signInWith } from "@/lib/auth/sign-in";
import { site } from "@/lib/features/site/gates";
import { handler } from "@/lib/http";
import { currentCaller } from "@/lib/http/current-caller";
import { goBack } from "@/lib/http/responses";

export const POST = handler(site.persona, async ({ request, body }) => {
  const form = new URLSearchParams(body?.toString());
  await signInWith("persona", { email: form.get("email") ?? "" });
  // The gallery shows step-up without a ten-minute wait.
  if (form.has("stale")) await forgetConfirmation((await currentCaller("")).credential);
  return goBack(request, form.get("next"));
});
