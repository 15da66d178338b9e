import { type Account, type Caller, accountOf } from "@/lib/auth/caller";
import { spendAttempt } from "@/lib/auth/throttle";
import { daysFromNow } from "@/lib/base/days";
import { trustedUrl } from "@/lib/base/origin";
import { Problem, conflict, missing } from "@/lib/base/problem";
import { digest, newSecret } from "@/lib/base/secrets";
import { db, transaction } from "@/lib/db";
import type { Call } from "@/lib/endpoints/endpoint";
import { hasMail, queueMail } from "@/lib/mail/outbox";

/** Anyone can sign up with a stranger's address, so this message includes no text that they supplied. */
export async function mailVerification({ id: userId, email }: Account, now: Date): Promise<void> {
  if (!hasMail() || email === null) return;
  const [secret, expiresAt] = [newSecret(), daysFromNow(1, now)];
  const text = `To verify that this address is yours, open this link and sign in:

${trustedUrl(`/verify/${secret}`)}

It works once, for a day. If you have no Keyward account, you can ignore this.`;
  await transaction(async () => {
    await db().verification.deleteMany({ where: { userId } });
    await db().verification.create({ data: { hash: digest(secret), userId, email, expiresAt } });
    await queueMail(
      { to: email, subject: "Verify your address for Keyward", text },
      { causedById: userId, now, expiresAt },
    );
  });
}

export async function askToVerify(caller: Caller): Promise<void> {
  const account = accountOf(caller);
  const unverified = { id: account.id, email: { not: null }, emailVerified: false };
  if ((await db().user.count({ where: unverified })) === 0) throw conflict("You have no address that needs verifying.");
  await spendAttempt({ [`verify ${account.id}`]: 3 });
  await mailVerification(account, caller.now);
}

/**
 * The link counts only for someone who is signed in to its account. Otherwise whoever signed up
 * under a stranger's address would be verified as soon as that stranger clicked.
 */
export async function readVerification(caller: Caller, { params }: Call): Promise<{ email: string }> {
  const account = accountOf(caller);
  const link = await db().verification.findFirst({
    where: { hash: digest(params.secret ?? ""), expiresAt: { gt: caller.now } },
  });
  if (link === null) throw missing();
  if (link.userId !== account.id || link.email !== account.email) {
    throw new Problem(403, "This link is for another account. Sign in as that one.", { rule: "own account" });
  }
  return { email: link.email };
}

export function verifyAddress(caller: Caller, call: Call): Promise<void> {
  return transaction(async () => {
    const { email } = await readVerification(caller, call);
    const { id: userId } = accountOf(caller);
    await db().verification.deleteMany({ where: { userId } });
    await db().user.updateMany({ where: { id: userId, email }, data: { emailVerified: true } });
  });
}
