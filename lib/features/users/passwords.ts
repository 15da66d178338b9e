import { recordAccessChange } from "@/lib/audit/events";
import { type Account, type Caller, accountOf } from "@/lib/auth/caller";
import { pauseLinks } from "@/lib/auth/directory/link";
import { lockOrganization } from "@/lib/auth/lock";
import { checkPassword, forgetFailures } from "@/lib/auth/password-sign-in";
import { recordAccountChange } from "@/lib/auth/users";
import { minutesAfter, readClock } from "@/lib/base/clock";
import { words } from "@/lib/base/lists";
import { clientAddress } from "@/lib/base/origin";
import { invalid, missing } from "@/lib/base/problem";
import { digest, newSecret } from "@/lib/base/secrets";
import { db, transaction } from "@/lib/db";
import type { Call } from "@/lib/endpoints/endpoint";
import { acceptPassword } from "./registration";
import type { PasswordChange } from "./schema";

export const RESET_MINUTES = 60;

export async function changePassword(caller: Caller, { input, headers }: Call<PasswordChange>): Promise<void> {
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
    await db().passwordReset.deleteMany({ where: mailed ? { userId, mailed } : { userId } });
    await db().passwordReset.create({
      data: { userId, mailed, hash: digest(secret), expiresAt: minutesAfter(readClock(), RESET_MINUTES) },
    });
    return secret;
  });
}

function unexpired({ now }: Caller, secret = ""): { hash: string; expiresAt: { gt: Date } } {
  return { hash: digest(secret), expiresAt: { gt: now } };
}

export async function readReset(caller: Caller, { params }: Call): Promise<Account> {
  const select = { user: { select: { id: true, name: true, email: true, superuser: true } } };
  const reset = await db().passwordReset.findFirst({ where: unexpired(caller, params.secret), select });
  if (reset === null) throw missing();
  return reset.user;
}

export async function resetPassword(caller: Caller, call: Call<{ password: string }>): Promise<Account> {
  const account = await readReset(caller, call);
  const passwordHash = await acceptPassword(call.input.password, account, call.headers);
  await transaction(async () => {
    const where = unexpired(caller, call.params.secret);
    const reset = await db().passwordReset.findFirst({ where });
    if ((await db().passwordReset.deleteMany({ where })).count === 0) throw missing();
    if (reset?.mailed) await db().user.update({ where: { id: account.id }, data: { emailVerified: true } });
    await pauseLinks(account);
    await replacePassword(account, passwordHash, "");
    await endTokens(account);
    await forgetFailures(account.email ?? "", clientAddress(call.headers));
  });
  return account;
}

/** Stores the new password and ends every session except the kept one, to sign out whoever knew the old password. */
async function replacePassword(account: Account, passwordHash: string, keptSessionId: string): Promise<void> {
  const userId = account.id;
  // With these locks, a write in progress in one of those sessions either finishes first or finds that its session has
  // ended.
  for (const { orgId } of await db().membership.findMany({ where: { userId }, orderBy: { orgId: "asc" } })) {
    await lockOrganization(orgId, 1);
  }
  await db().user.update({ where: { id: userId }, data: { passwordHash } });
  await db().session.deleteMany({ where: { userId, id: { not: keptSessionId } } });
  await db().passwordReset.deleteMany({ where: { userId } });
  await recordAccountChange(account, { action: "password.change", label: account.name });
}

/** Revokes the account's API tokens, because whoever knew the old password may have created one. */
async function endTokens(account: Account): Promise<void> {
  const holderId = account.id;
  for (const { id, orgId, name, scopes } of await db().token.findMany({ where: { holder: { userId: holderId } } })) {
    await db().token.deleteMany({ where: { id } });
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
