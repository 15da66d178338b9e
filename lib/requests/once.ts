import { setTimeout as sleep } from "node:timers/promises";
import { decode, encode } from "@auth/core/jwt";
import { authSecret } from "@/lib/authentication/secret";
import { lastLineOf, log } from "@/lib/base/log";
import { conflict } from "@/lib/base/problem";
import { digest } from "@/lib/base/secrets";
import { isDuplicate } from "@/lib/db/errors";
import { prisma } from "@/lib/db/prisma";

const REMEMBERED_SECONDS = 10 * 60;
const WAIT_MS = 10_000;
const POLL_MS = 50;

/**
 * Makes a form submission idempotent. A repeat, such as a second click or a retry after a lost response, waits for the
 * first and gets its result. A failure isn't remembered, so the submission can be tried again.
 */
export async function once(identity: unknown, work: () => Promise<unknown>): Promise<unknown> {
  const key = digest(JSON.stringify(identity));
  await prisma().submission.deleteMany({ where: { expiresAt: { lt: new Date() } } });

  for (let waited = 0; waited < WAIT_MS; waited += POLL_MS) {
    if (await claim(key)) return runAndRemember(key, work);
    const token = (await prisma().submission.findUnique({ where: { key } }))?.result;
    if (token) return (await decode({ token, secret: authSecret(), salt: key }))?.result;
    await sleep(POLL_MS);
  }
  throw conflict("This has already been sent. Look whether it was saved before you send it again.");
}

async function claim(key: string): Promise<boolean> {
  try {
    await prisma().submission.create({ data: { key, expiresAt: new Date(Date.now() + REMEMBERED_SECONDS * 1000) } });
    return true;
  } catch (error) {
    if (isDuplicate(error)) return false;
    throw error;
  }
}

async function runAndRemember(key: string, work: () => Promise<unknown>): Promise<unknown> {
  // A failure to update the submission's row is only logged. The caller still gets the outcome of the work itself.
  const logFailure = (error: unknown): void => log.warn({ event: "submission.unnoted", reason: lastLineOf(error) });

  const result = await work().catch(async (error: unknown) => {
    await prisma().submission.deleteMany({ where: { key } }).catch(logFailure);
    throw error;
  });
  const sealed = await encode({ token: { result }, secret: authSecret(), salt: key, maxAge: REMEMBERED_SECONDS });
  await prisma()
    .submission.updateMany({ where: { key }, data: { result: sealed } })
    .catch(logFailure);
  return result;
}
