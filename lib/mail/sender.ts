import { setTimeout as sleep } from "node:timers/promises";
import type { Transporter } from "nodemailer";
import { minutesAfter, readClock } from "@/lib/base/clock";
import { lastLineOf, log } from "@/lib/base/log";
import { type Mail, prisma } from "@/lib/db/prisma";
import { unseal } from "./message";
import { openTransport, send } from "./transport";

const POLL_MS = 1000;
/** How long one instance has a message to itself. If it dies meanwhile, another sends it, perhaps a second time. */
const CLAIM_MINUTES = 2;
const LONGEST_WAIT_SECONDS = 600;

/** Sends what is in the outbox for as long as the process lives. It opens no transaction, so it holds no lock. */
export async function keepSendingMail(smtpUrl: string): Promise<never> {
  const transport = openTransport(smtpUrl);
  for (;;) {
    try {
      const mail = await claimNext();
      if (mail) await deliver(transport, mail);
      else await sleep(POLL_MS);
    } catch (error) {
      log.error({ event: "mail.outbox-unavailable", reason: lastLineOf(error) });
      await sleep(5 * POLL_MS);
    }
  }
}

async function claimNext(): Promise<Mail | null> {
  const now = readClock();
  const due = { dueAt: { lte: now }, expiresAt: { gt: now } };
  const mail = await prisma().mail.findFirst({ where: due, orderBy: { dueAt: "asc" } });
  if (mail === null) return null;
  const claim = { dueAt: minutesAfter(now, CLAIM_MINUTES), attempts: { increment: 1 } };
  const { count } = await prisma().mail.updateMany({ where: { id: mail.id, ...due }, data: claim });
  return count === 1 ? mail : claimNext();
}

async function deliver(transport: Transporter, { id, content, attempts }: Mail): Promise<void> {
  const message = await unseal(content);
  try {
    if (message === null) log.warn({ event: "mail.dropped", id, reason: "The session secret has changed." });
    else await send(transport, message);
  } catch (error) {
    const { message: reason, command, responseCode = 0 } = error as Error & { command?: string; responseCode?: number };
    // Give up only if the server permanently rejects the address. Anything else, even a wrong password, can be fixed.
    const isFinal = command === "RCPT TO" && responseCode >= 500;
    log.warn({ event: isFinal ? "mail.dropped" : "mail.delayed", id, reason });
    if (!isFinal) {
      const dueAt = minutesAfter(readClock(), Math.min(2 ** (attempts + 1), LONGEST_WAIT_SECONDS) / 60);
      await prisma().mail.updateMany({ where: { id, content: { not: null } }, data: { dueAt } });
      return;
    }
  }
  await prisma().mail.updateMany({ where: { id }, data: { content: null, dueAt: null } });
}
