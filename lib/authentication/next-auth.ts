import { headers } from "next/headers";
import NextAuth, { CredentialsSignin, type NextAuthConfig } from "next-auth";
import { lastLineOf, log } from "@/lib/base/log";
import { localPath, ownOrigin } from "@/lib/base/origin";
import { loadCaller } from "@/lib/callers/load-caller";
import { cookieConfig } from "./cookies";
import { readSessionCookie } from "./credential";
import { dropStaleGroups } from "./oidc/link";
import { describeOAuthError, logRefusal } from "./oidc/refusals";
import { DIRECTORY, directoryProviders, signInFromDirectory } from "./oidc/sign-in";
import { providers } from "./providers";
import { forgetReturnAddress } from "./return-to";
import { authSecret } from "./secret";
import { SESSION_DAYS, endSession, startSession } from "./sessions";

/** next-auth authenticates the user and manages the cookie. The cookie holds a session id and nothing else. */
export function authConfig(request: Headers): NextAuthConfig {
  const origin = ownOrigin(request);
  return {
    providers: [...providers(), ...directoryProviders()],
    secret: authSecret(),
    basePath: "/api/auth",
    trustHost: true,
    ...cookieConfig(request),
    session: { strategy: "jwt", maxAge: SESSION_DAYS * 24 * 60 * 60 },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    callbacks: {
      async jwt({ token, user, account, profile }) {
        if (!account || !user.id) return (await holderOf(token.sid)) ? { sid: token.sid } : null;
        const browser = { userAgent: request.get("user-agent") ?? "", replaces: await readSessionCookie(request) };
        if (account.provider === DIRECTORY) {
          const sid = await signInFromDirectory(profile ?? {}, account.access_token, browser);
          await forgetReturnAddress();
          return { sid };
        }
        await dropStaleGroups(user.id);
        const method = account.provider === "credentials" ? "password" : account.provider;
        return { sid: await startSession({ ...browser, userId: user.id, method }) };
      },
      session: async ({ session, token }) => ({ expires: session.expires, user: await holderOf(token.sid) }),
      redirect: ({ url }) => origin + localPath(url, origin),
    },
    events: { signOut: async () => endSession(await readSessionCookie(request)) },
    logger: {
      error(error) {
        // A wrong password has already been logged, in more detail.
        if (error instanceof CredentialsSignin) return;
        const cause = causeOf(error);
        log.error({ event: "next-auth", reason: error.message, cause: cause && lastLineOf(cause) });
      },
      // This is the only place where next-auth passes on an error that the provider sent back with the browser.
      debug(message, details) {
        if (message === "OAuthCallbackError") void logRefusal("directory", describeOAuthError(details));
      },
    },
  };
}

/** next-auth wraps whatever is thrown inside it. */
export function causeOf({ cause }: Error): Error | undefined {
  return (cause as { err?: Error } | undefined)?.err;
}

async function holderOf(sid: unknown): Promise<{ id: string; name: string; email: string | null } | undefined> {
  const { account } = await loadCaller(typeof sid === "string" ? { kind: "session", id: sid } : { kind: "none" }, "");
  return account ? { id: account.id, name: account.name, email: account.email } : undefined;
}

export const { signIn, signOut } = NextAuth(async () => authConfig(await headers()));
