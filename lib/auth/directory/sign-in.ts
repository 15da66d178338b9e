import type { Provider } from "next-auth/providers";
import { settings } from "@/lib/base/settings";
import { transaction } from "@/lib/db";
import { type SignIn, startSession } from "../sessions";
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
  return transaction(async () => {
    // Groups that are not known give nothing, and the roles from the last sign-in are no longer vouched for.
    await replaceMappedRoles(user, groups ?? []);
    return startSession({ ...browser, userId: user.id, method, groupsUnknown });
  });
}
