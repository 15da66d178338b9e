import { signInWith } from "@/lib/auth/sign-in";
import { site } from "@/lib/features/site/gates";
import { handler } from "@/lib/http";
import { goBack } from "@/lib/http/responses";

export const POST = handler(site.persona, async ({ request, body }) => {
  const form = new URLSearchParams(body?.toString());
  await signInWith("persona", { email: form.get("email") ?? "" });
  return goBack(request, form.get("next"));
});
