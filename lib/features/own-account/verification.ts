import { type Account, accountOf } from "@/lib/access";
import { spendAttempt } from "@/lib/authentication/throttle";
import { daysFromNow } from "@/lib/base/days";
import { trustedUrl } from "@/lib/base/origin";
import { Problem, conflict, missing } from "@/lib/base/problem";
import { digest, newSecret } from "@/lib/base/secrets";
import { prisma, transaction } from "@/lib/db/prisma";
import { hasMail, queueMail } from "@/lib/mail/outbox";
import type { Context } from "@/lib/resources";

/** Anyone can sign up with a stranger's address, so this message includes no text that they supplied. */
export async function mailVerification({ id: userId, email }: Account, now: Date): Promise<void> {
  if (!hasMail() || email === null) return;
  const [secret, expiresAt] = [newSecret(), daysFromNow(1, now)];
  const text = `To verify that this address is yours, open this link and sign in:

${trustedUrl(`/verify/${secret}`)}

It works once, for a day. If you have no Keyward account, you can ignore this.`;
  await transaction(async () => {
    await prisma().verification.deleteMany({ where: { userId } });
    await prisma().verification.create({ data: { hash: digest(secret), userId, email, expiresAt } });
    await queueMail(
      { to: email, subject: "Verify your address for Keyward", text },
      { causedById: userId, now, expiresAt },
    );
  });
}

export async function askToVerify({ caller }: Context): Promise<void> {
  const account = accountOf(caller);
  const unverified = { id: account.id, email: { not: null }, emailVerified: false };
  if ((await prisma().user.count({ where: unverified })) === 0)
    throw conflict("You have no address that needs verifying.");
  await spendAttempt({ [`verify ${account.id}`]: 3 });
  await mailVerification(account, caller.now);
}

/**
 * The link counts only for someone who is signed in to its account. Otherwise whoever signed up
 * under a stranger's address would be verified as soon as that stranger clicked.
 */
export async function readVerification({ caller, params }: Context): Promise<{ email: string }> {
  const account = accountOf(caller);
  const link = await prisma().verification.findFirst({
    where: { hash: digest(params.secret ?? ""), expiresAt: { gt: caller.now } },
  });
  if (link === null) throw missing();
  if (link.userId !== account.id || link.email !== account.email) {
    throw new Problem(403, "This link is for another account. Sign in as that one.", { rule: "own account" });
  }
  return { email: link.email };
}

export function verifyAddress(context: Context): Promise<void> {
  return transaction(async () => {
    const { email } = await readVerification(context);
    const { id: userId } = accountOf(context.caller);
    await prisma().verification.deleteMany({ where: { userId } });
    await prisma().user.updateMany({ where: { id: userId, email }, data: { emailVerified: true } });
  });
}
