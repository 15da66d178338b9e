import { customFetch } from "@auth/core";
import type { Provider } from "next-auth/providers";
import { minutesAfter, readClock } from "@/lib/base/clock";
import type { OidcSettings } from "@/lib/base/oidc-settings";
import { settings } from "@/lib/base/settings";
import { prisma, transaction } from "@/lib/db/prisma";
import { replaceMappedRoles } from "@/lib/directory/mapped-roles";
import { LONG_AGO, type SignIn, startSession } from "../sessions";
import { accountOfIdToken } from "./carry-over";
import { type Claims, type Groups, groupsIn, hasOverage, mentionsGroups } from "./groups";
import { createAccount, identityIn } from "./identities";
import { LinkRefused, accountToLink, linkIdentity, resumeIfPaused } from "./link";
import { fetchGroups } from "./overage";
import { refreshProfile, withUserInfo } from "./profile";
import { fetchAndLogErrors } from "./refusals";
import { PassingFault } from "./retry";

/** The provider's id, and so the end of the redirect address: /api/auth/callback/directory. */
export const DIRECTORY = "directory";

/** Linking asks for a sign-in within the last minute. The second minute is for the way back, and for clocks. */
const LINK_WITHIN_MINUTES = 2;

/** The company directory, if the operator has named one. */
export function directoryProviders(): Provider[] {
  const { oidc } = settings();
  if (oidc === undefined) return [];
  const { issuer, clientId, clientSecret, scope } = oidc;
  return [
    {
      id: DIRECTORY,
      name: "Company directory",
      type: "oidc",
      issuer,
      clientId,
      clientSecret,
      authorization: { params: { scope } },
      checks: ["pkce", "state", "nonce"],
      [customFetch]: fetchAndLogErrors,
    },
  ];
}

/** Takes the claims of an ID token that next-auth has checked, replaces the mapped roles, and starts a session. */
export async function signInFromDirectory(
  idToken: Claims,
  accessToken: string | undefined,
  browser: Pick<SignIn, "userAgent" | "replaces">,
): Promise<string> {
  const { oidc, demo } = settings();
  if (oidc === undefined || accessToken === undefined) throw new Error("The provider sent no access token.");
  const identity = identityIn(idToken, oidc.issuer, oidc.subjectClaim);
  const completed = await withUserInfo(idToken, accessToken, oidc);
  const claims = completed === null || completed instanceof PassingFault ? idToken : completed;
  const now = readClock();

  const authenticatedAt = authTimeIn(idToken, now);
  const linking = await accountToLink(browser.replaces, idToken.nonce, now);
  // A provider that ignores `max_age` answers with whoever last used the browser (OpenID Connect Core, 3.1.3.7).
  if (linking && authenticatedAt < minutesAfter(now, -LINK_WITHIN_MINUTES)) throw new LinkRefused("stale");
  const known = await accountOfIdToken(identity, idToken);
  if (linking) await linkIdentity(linking, identity, known);
  else if (known) await resumeIfPaused(known, identity, claims);
  const account = linking ?? known ?? (await createAccount(identity, claims));
  if (account.demo && !demo) throw new Error("A demo account, outside the demo.");
  const user = await refreshProfile(account, claims);

  const groups = await groupsOf(completed, idToken, accessToken, oidc);
  const groupsUnknown = groups === null || groups instanceof PassingFault;
  const method = groupsUnknown ? "directory, groups unknown" : "directory";
  return transaction(async () => {
    const { subject, claim } = identity;
    // `signedInAt` dates the stored groups, so a sign-in that couldn't read them doesn't make them any fresher.
    const signedInAt = groups instanceof PassingFault ? undefined : now;
    await prisma().identity.updateMany({ where: { userId: user.id, subject }, data: { claim, signedInAt } });
    // Fail closed: unknown groups give this session no roles. A passing fault leaves the person's other sessions and
    // tokens as they were. Any other cause would come back at every sign-in, so the stored roles are removed.
    if (!(groups instanceof PassingFault)) await replaceMappedRoles(user, groups ?? [], now);
    return startSession({ ...browser, userId: user.id, method, groupsUnknown, authenticatedAt }, now);
  });
}

/** `completed` has no claims if the userinfo endpoint, where the groups might have been, could not be read. */
async function groupsOf(
  completed: Claims | PassingFault | null,
  idToken: Claims,
  accessToken: string,
  { groupsClaim, directoryUrl }: OidcSettings,
): Promise<Groups | PassingFault> {
  if (hasOverage(idToken, groupsClaim)) return fetchGroups(directoryUrl, accessToken);
  if (mentionsGroups(idToken, groupsClaim)) return groupsIn(idToken, groupsClaim);
  return completed === null || completed instanceof PassingFault ? completed : groupsIn(completed, groupsClaim);
}

/**
 * A provider with its own session signs someone in again without a prompt, and may ignore `max_age`. So only
 * `auth_time` says when they last authenticated. If it is missing or implausible, that counts as long ago.
 */
function authTimeIn({ auth_time: seconds }: Claims, now: Date): Date {
  const claimed = new Date(typeof seconds === "number" ? seconds * 1000 : Number.NaN);
  // The provider's clock may be a little ahead of ours.
  if (!(claimed > LONG_AGO && claimed <= minutesAfter(now, 1))) return LONG_AGO;
  return claimed < now ? claimed : now;
}
