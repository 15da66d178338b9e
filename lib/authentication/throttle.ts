import { minutesAfter, readClock } from "@/lib/base/clock";
import { tooMany } from "@/lib/base/problem";
import { digest } from "@/lib/base/secrets";
import { prisma, transaction } from "@/lib/db/prisma";

export const THROTTLE_SECONDS = 15 * 60;

/** What is being counted, and how many attempts it gets in one window. */
export type Allowances = Readonly<Record<string, number>>;

/**
 * Counts an attempt before it is made, so that guesses sent at once cannot all slip in under the
 * limit. The counts live in the database and hold across processes. A refused attempt is not counted.
 */
export async function spendAttempt(allowances: Allowances): Promise<void> {
  const now = readClock();
  await prisma().throttle.deleteMany({ where: { resetAt: { lte: now } } });
  await transaction(async () => {
    for (const [name, limit] of Object.entries(allowances)) {
      const key = digest(name);
      const { attempts, resetAt } = await prisma().throttle.upsert({
        where: { key },
        create: { key, attempts: 1, resetAt: minutesAfter(now, THROTTLE_SECONDS / 60) },
        update: { attempts: { increment: 1 } },
      });
      const wait = Math.max(1, Math.ceil((resetAt.getTime() - now.getTime()) / 1000));
      if (attempts > limit) throw tooMany(`Too many attempts. Try again in ${Math.ceil(wait / 60)} min.`, wait);
    }
  });
}

/** Takes back an attempt that succeeded, so that only failures add up. */
export async function refundAttempt(allowances: Allowances): Promise<void> {
  for (const name of Object.keys(allowances)) {
    await prisma().throttle.updateMany({
      where: { key: digest(name), attempts: { gt: 0 } },
      data: { attempts: { decrement: 1 } },
    });
  }
}

export async function forgetAttempts(allowances: Allowances): Promise<void> {
  await prisma().throttle.deleteMany({ where: { key: { in: Object.keys(allowances).map((name) => digest(name)) } } });
}
