import { z } from "zod";
import { email as emailSchema, line } from "@/lib/base/input";
import { log } from "@/lib/base/log";
import type { OidcSettings } from "@/lib/base/oidc-settings";
import { searchText } from "@/lib/base/search";
import { isDuplicate } from "@/lib/db/errors";
import { type User, prisma, transaction } from "@/lib/db/prisma";
import { recordAccountChange, renameUser } from "../users";
import { askProvider, discover } from "./discovery";
import { type Claims, mentionsGroups } from "./groups";
import { PassingFault } from "./retry";

export function nameIn({ name }: Claims): string | undefined {
  return line(100).safeParse(name).data;
}

/** Entra sends its flag as "1", and Cognito as "true". */
const TRUE: readonly unknown[] = [true, 1, "1", "true", "True"];

/** The provider verified one exact spelling. An address that would change when cleaned may be someone else's. */
export function verifiedEmailIn(claims: Claims): string | undefined {
  const { email } = claims;
  if (!TRUE.includes(emailVerifiedFlag(claims)) || typeof email !== "string") return undefined;
  const cleaned = emailSchema.safeParse(email).data;
  return cleaned === email.trim().normalize("NFC").toLowerCase() ? cleaned : undefined;
}

/** Microsoft Entra has no `email_verified`. Its `xms_edov` says that the owner of the address's domain is verified. */
function emailVerifiedFlag(claims: Claims): unknown {
  return claims.email_verified ?? claims.xms_edov;
}

/**
 * An ID token's claims, completed from the userinfo endpoint, where Okta and others put some of them. If something was
 * missing and that endpoint couldn't be read, it gives the passing fault that was the cause, or else null.
 */
export async function withUserInfo(
  token: Claims,
  accessToken: string,
  oidc: OidcSettings,
): Promise<Claims | PassingFault | null> {
  const knowsEmail = token.email !== undefined && emailVerifiedFlag(token) !== undefined;
  if (knowsEmail && token.name !== undefined && mentionsGroups(token, oidc.groupsClaim)) return token;
  try {
    const info = await fetchUserInfo(oidc.issuer, accessToken);
    if (info.sub !== token.sub) throw new Error("Userinfo is about someone other than the ID token is.");
    // An address and its verified flag must come from the same source.
    const { email, email_verified, xms_edov } = knowsEmail ? token : info;
    return { ...info, ...token, email, email_verified, xms_edov };
  } catch (error) {
    log.warn({ event: "directory.userinfo-unavailable", reason: String(error) });
    return error instanceof PassingFault ? error : null;
  }
}

async function fetchUserInfo(issuer: string, accessToken: string): Promise<Claims> {
  const { userinfo_endpoint: address } = await discover(issuer);
  if (address === undefined) throw new Error("The provider names no https:// userinfo endpoint.");
  const info = await askProvider("Userinfo", address, { authorization: `Bearer ${accessToken}` });
  return z.record(z.string(), z.unknown()).parse(info);
}

/** Brings an account's name and address up to date. An account with a password keeps the address that it signs in with. */
export async function refreshProfile(user: User, claims: Claims): Promise<User> {
  const [name = user.name, email] = [nameIn(claims), verifiedEmailIn(claims)];
  if (name !== user.name) await renameUser(user, name);
  const needsUpdate = email === user.email ? !user.emailVerified : user.passwordHash === null;
  if (email === undefined || !needsUpdate) return { ...user, name };

  return transaction(async () => {
    const data = { email, emailSearch: searchText(email), emailVerified: true };
    const updated = await prisma().user.update({ where: { id: user.id }, data });
    const change = { action: "user.email", label: name, before: { email: user.email }, after: { email } };
    if (email !== user.email) await recordAccountChange(updated, change);
    return updated;
  }).catch((error: unknown) => {
    // Another account has this address.
    if (isDuplicate(error)) return { ...user, name };
    throw error;
  });
}
