import { recordAccessChange } from "@/lib/audit/events";
import { type Account, type Caller, accountOf } from "@/lib/auth/caller";
import { checkPassword, forgetFailures } from "@/lib/auth/password-sign-in";
import { minutesAfter, readClock } from "@/lib/base/clock";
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
  await transaction(() =>
    replacePassword(account, passwordHash, caller.credential.kind === "session" ? caller.credential.id : ""),
  );
}

/** Returns the secret of a new reset link, which replaces any earlier one. */
export function issueReset(userId: string): Promise<string> {
  return transaction(async () => {
    const secret = newSecret();
    await db().passwordReset.deleteMany({ where: { userId } });
    await db().passwordReset.create({
      data: { userId, hash: digest(secret), expiresAt: minutesAfter(readClock(), RESET_MINUTES) },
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
    if ((await db().passwordReset.deleteMany({ where: unexpired(caller, call.params.secret) })).count === 0)
      throw missing();
    await replacePassword(account, passwordHash, "");
    await forgetFailures(account.email ?? "", clientAddress(call.headers));
  });
  return account;
}

/** Whoever knew the old password is signed out everywhere but in the session that is kept. */
async function replacePassword(account: Account, passwordHash: string, keptSessionId: string): Promise<void> {
  const userId = account.id;
  const { memberships } = await db().user.update({
    where: { id: userId },
    data: { passwordHash },
    select: { memberships: true },
  });
  await db().session.deleteMany({ where: { userId, id: { not: keptSessionId } } });
  await db().passwordReset.deleteMany({ where: { userId } });
  for (const { orgId } of memberships) {
    await recordAccessChange(
      { account, viewing: null, orgId },
      { action: "password.change", target: userId, label: account.name },
    );
  }
}
