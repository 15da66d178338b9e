import { accountOf } from "@/lib/access";
import { expectLink } from "@/lib/authentication/oidc/link";
import { checkPassword } from "@/lib/authentication/password-sign-in";
import { beginDirectorySignIn } from "@/lib/authentication/sign-in";
import { clientAddress } from "@/lib/base/origin";
import { site } from "@/lib/features/site";
import { route } from "@/lib/guards";
import { goBack, leaveFor } from "@/lib/requests/responses";

/** Linking adds a way in that outlasts the session, so it takes the password and not only the cookie. */
export const POST = route(site.link, async ({ caller, request, body }) => {
  const { id, email } = accountOf(caller);
  const password = new URLSearchParams(body?.toString()).get("password");
  if ((await checkPassword(email, password, clientAddress(request.headers))) !== id) {
    return goBack(request, "/account?link=password");
  }
  // The provider is made to ask who this is, and can't answer with whoever last used the browser.
  const provider = await beginDirectorySignIn("/account", { stepUp: true });
  await expectLink(caller.credential, provider);
  return leaveFor(provider);
});
