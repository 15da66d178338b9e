import { setTimeout as sleep } from "node:timers/promises";
import { spendAttempt } from "@/lib/authentication/throttle";
import { userByEmail } from "@/lib/authentication/users";
import { minutesAfter } from "@/lib/base/clock";
import { clientAddress, trustedUrl } from "@/lib/base/origin";
import { settings } from "@/lib/base/settings";
import { transaction } from "@/lib/db/prisma";
import { queueMail } from "@/lib/mail/outbox";
import type { Context } from "@/lib/resources";
import { RESET_MINUTES, issueReset } from "./passwords";

/** Far longer than it takes to store a message, so the response time doesn't reveal whether one was sent. */
const ANSWER_MS = 500;

/** The answer, the throttle and the time taken are the same whether or not the address has an account. */
export async function forgotPassword({ caller: { now }, input, headers }: Context<{ email: string }>): Promise<void> {
  await spendAttempt({ [`forgot ${input.email}`]: 3, [`forgot from ${clientAddress(headers)}`]: 20 });
  await Promise.all([mailReset(input.email, now), sleep(ANSWER_MS)]);
}

async function mailReset(email: string, now: Date): Promise<void> {
  const user = await userByEmail(email);
  if (user?.demo !== settings().demo) return;
  await transaction(async () => {
    // A directory account gets no reset link. A password would keep working after the directory disabled the account.
    const text = user.passwordHash === null ? signInText() : resetText(await issueReset(user.id, { mailed: true }));
    await queueMail(
      { to: email, subject: "Reset your Keyward password", text },
      { causedById: user.id, now, expiresAt: minutesAfter(now, RESET_MINUTES) },
    );
  });
}

function resetText(secret: string): string {
  return `To choose a new password, open this link:

${trustedUrl(`/reset/${secret}`)}

It works once, for ${RESET_MINUTES} minutes. If you didn't ask for it, you can ignore this, and nothing will change.`;
}

function signInText(): string {
  return `Someone asked to reset the password of this address's account. It uses company sign-in, so sign in that way:

${trustedUrl("/sign-in")}`;
}
