import { AuthError } from "next-auth";
import { Problem } from "@/lib/base/problem";
import { signIn } from "./next-auth";
import { DIRECTORY } from "./oidc/sign-in";
import { Throttled } from "./providers";
import { forgetReturnAddress } from "./return-to";

const NO_SUCH_ACCOUNT = {
  credentials: "That email and password do not match an account.",
  persona: "This demo has no such account. If an earlier version made its data, run `npm run keyward -- reset-demo`.",
};

/** Signs the browser in from a server action or a route handler, or throws the reason why not. */
export async function signInWith(provider: "credentials" | "persona", fields: Record<string, string>): Promise<void> {
  try {
    await signIn(provider, { ...fields, redirect: false, redirectTo: "/" });
    await forgetReturnAddress();
  } catch (error) {
    if (error instanceof Throttled) throw error.problem;
    if (!(error instanceof AuthError)) throw error;
    if (error.type === "CredentialsSignin") throw new Problem(400, NO_SUCH_ACCOUNT[provider]);
    throw error.cause?.err ?? error;
  }
}

/** For step-up: the provider must have checked who this is within that many seconds, and say when in `auth_time`. */
const RECENT_SIGN_IN = { max_age: "60" };

/** Sets the cookies that tie a sign-in to this browser, and returns the directory's address to send it to. */
export async function beginDirectorySignIn(returnTo: string, { stepUp = false } = {}): Promise<string> {
  return (await signIn(DIRECTORY, { redirect: false, redirectTo: returnTo }, stepUp ? RECENT_SIGN_IN : {})) as string;
}
