import type { Provider } from "next-auth/providers";
import { minutesAfter, readClock } from "@/lib/base/clock";
import { settings } from "@/lib/base/settings";
import { transaction } from "@/lib/db";
import { LONG_AGO, type SignIn, startSession } from "../sessions";
import { type Claims, groupsIn, hasOverage } from "./groups";
import { identityIn, userOf } from "./identities";
import { replaceMappedRoles } from "./mapped-roles";
import { fetchGroups } from "./overage";

/** The provider's id, and so the end of the redirect address: /api/auth/callback/directory. */
export const DIRECTORY = "directory";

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
    },
  ];
}

/** Takes the claims of an ID token that next-auth has checked, replaces the mapped roles, and starts a session. */
export async function signInFromDirectory(
  claims: Claims,
  accessToken: string | undefined,
  browser: Pick<SignIn, "userAgent" | "replaces">,
): Promise<string> {
  const { oidc, demo } = settings();
  const identity = oidc && identityIn(claims, oidc.issuer);
  if (!identity) throw new Error("The ID token has no usable subject.");
  const user = await userOf(identity, claims);
  if (user.demo && !demo) throw new Error("A demo account, outside the demo.");

  const groups = hasOverage(claims, oidc.groupsClaim)
    ? await fetchGroups(oidc.directoryUrl, accessToken)
    : groupsIn(claims, oidc.groupsClaim);
  const groupsUnknown = groups === null;
  const method = groupsUnknown ? "directory, groups unknown" : "directory";
  const now = readClock();
  const authenticatedAt = authTimeIn(claims, now);
  return transaction(async () => {
    // Groups that are not known give nothing, and the roles from the last sign-in are no longer vouched for.
    await replaceMappedRoles(user, groups ?? [], now);
    return startSession({ ...browser, userId: user.id, method, groupsUnknown, authenticatedAt }, now);
  });
}

// #region auth-time
/**
 * A provider that remembers someone signs them in again without asking them anything, and may ignore `max_age`.
 * So only `auth_time` says when they proved who they are. Without a believable one, that was long ago.
 */
function authTimeIn({ auth_time: seconds }: Claims, now: Date): Date {
  const claimed = new Date(typeof seconds === "number" ? seconds * 1000 : Number.NaN);
  // The provider's clock may be a little ahead of ours.
  if (!(claimed > LONG_AGO && claimed <= minutesAfter(now, 1))) return LONG_AGO;
  return claimed < now ? claimed : now;
}
// #endregion
