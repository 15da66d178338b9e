import { forgetConfirmation } from "@/lib/authentication/sessions";
import { signInWith } from "@/lib/authentication/sign-in";
import { site } from "@/lib/features/site";
import { route } from "@/lib/guards";
import { getCaller } from "@/lib/requests/checks";
import { goBack } from "@/lib/requests/responses";

export const POST = route(site.persona, async ({ request, body }) => {
  const form = new URLSearchParams(body?.toString());
  await signInWith("persona", { email: form.get("email") ?? "" });
  // The gallery shows step-up without a ten-minute wait.
  if (form.has("stale"))
    await forgetConfirmation((await getCaller(request.headers, { kind: "page", params: {} })).credential);
  return goBack(request, form.get("next"));
});
