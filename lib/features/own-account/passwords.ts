import { type Account, type Caller, accountOf } from "@/lib/access";
import { recordAccessChange } from "@/lib/audit/events";
import { pauseLinks } from "@/lib/authentication/oidc/link";
import { checkPassword, forgetFailures } from "@/lib/authentication/password-sign-in";
import { recordAccountChange } from "@/lib/authentication/users";
import { minutesAfter, readClock } from "@/lib/base/clock";
import { words } from "@/lib/base/lists";
import { clientAddress } from "@/lib/base/origin";
import { invalid, missing } from "@/lib/base/problem";
import { digest, newSecret } from "@/lib/base/secrets";
import { prisma, transaction } from "@/lib/db/prisma";
import type { Context } from "@/lib/resources";
import { lockOrganization } from "@/lib/writes/write";
import { acceptPassword } from "./registration";
import type { PasswordChange } from "./schema";

export const RESET_MINUTES = 60;

export async function changePassword({ caller, input, headers }: Context<PasswordChange>): Promise<void> {
  const account = accountOf(caller);
  if ((await checkPassword(account.email, input.currentPassword, clientAddress(headers))) !== account.id) {
    throw invalid("currentPassword", "That is not your current password.");
  }
  const passwordHash = await acceptPassword(input.password, account, headers);
  await transaction(async () => {
    if (input.endTokens) await pauseLinks(account);
    await replacePassword(account, passwordHash, caller.credential.kind === "session" ? caller.credential.id : "");
    if (input.endTokens) await endTokens(account);
  });
}

/**
 * Returns the secret of a new reset link, which replaces any earlier one. A mailed link doesn't replace one that the
 * operator issued, because anyone can request a mailed link.
 */
export function issueReset(userId: string, { mailed = false } = {}): Promise<string> {
  return transaction(async () => {
    const secret = newSecret();
    await prisma().passwordReset.deleteMany({ where: mailed ? { userId, mailed } : { userId } });
    await prisma().passwordReset.create({
      data: { userId, mailed, hash: digest(secret), expiresAt: minutesAfter(readClock(), RESET_MINUTES) },
    });
    return secret;
  });
}

function unexpired({ now }: Caller, secret = ""): { hash: string; expiresAt: { gt: Date } } {
  return { hash: digest(secret), expiresAt: { gt: now } };
}

export async function readReset({ caller, params }: Context): Promise<Account> {
  const select = { user: { select: { id: true, name: true, email: true, superuser: true } } };
  const reset = await prisma().passwordReset.findFirst({ where: unexpired(caller, params.secret), select });
  if (reset === null) throw missing();
  return reset.user;
}

export async function resetPassword(context: Context<{ password: string }>): Promise<Account> {
  const { caller, input, params, headers } = context;
  const account = await readReset(context);
  const passwordHash = await acceptPassword(input.password, account, headers);
  await transaction(async () => {
    const where = unexpired(caller, params.secret);
    const reset = await prisma().passwordReset.findFirst({ where });
    if ((await prisma().passwordReset.deleteMany({ where })).count === 0) throw missing();
    if (reset?.mailed) await prisma().user.update({ where: { id: account.id }, data: { emailVerified: true } });
    await pauseLinks(account);
    await replacePassword(account, passwordHash, "");
    await endTokens(account);
    await forgetFailures(account.email ?? "", clientAddress(headers));
  });
  return account;
}

/** Stores the new password and ends every session except the kept one, to sign out whoever knew the old password. */
async function replacePassword(account: Account, passwordHash: string, keptSessionId: string): Promise<void> {
  const userId = account.id;
  // With these locks, a write in progress in one of those sessions either finishes first or finds that its session has
  // ended.
  for (const { orgId } of await prisma().membership.findMany({ where: { userId }, orderBy: { orgId: "asc" } })) {
    await lockOrganization(orgId, 1);
  }
  await prisma().user.update({ where: { id: userId }, data: { passwordHash } });
  await prisma().session.deleteMany({ where: { userId, id: { not: keptSessionId } } });
  await prisma().passwordReset.deleteMany({ where: { userId } });
  await recordAccountChange(account, { action: "password.change", label: account.name });
}

/** Revokes the account's API tokens, because whoever knew the old password may have created one. */
async function endTokens(account: Account): Promise<void> {
  const holderId = account.id;
  for (const { id, orgId, name, scopes } of await prisma().token.findMany({
    where: { holder: { userId: holderId } },
  })) {
    await prisma().token.deleteMany({ where: { id } });
    await recordAccessChange(
      { account, viewing: null, orgId },
      {
        action: "token.delete",
        target: id,
        label: name,
        before: { scopes: words(scopes), holder: account.name, holderId },
      },
    );
  }
}
