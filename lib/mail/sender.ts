import { setTimeout as sleep } from "node:timers/promises";
import type { Transporter } from "nodemailer";
import { minutesAfter, readClock } from "@/lib/base/clock";
import { lastLineOf, log } from "@/lib/base/log";
import { type Mail, prisma } from "@/lib/db/prisma";
import { unseal } from "./message";
import type { MailStatus } from "./outbox";
import { type SmtpError, isFinalRefusal } from "./replies";
import { openTransport, send } from "./transport";

const POLL_MS = 1000;
/** How long one instance has a message to itself. If it dies meanwhile, another sends it, perhaps a second time. */
const CLAIM_MINUTES = 2;
/** A mail server may take longer than that to answer, so the sender renews its claim while it waits. */
const RENEW_MS = 30_000;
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

/** Tries one message once, and stores what became of it. */
export async function deliver(transport: Transporter, mail: Mail): Promise<void> {
  const { id, attempts } = mail;
  const putOff = (minutes: number): Promise<unknown> =>
    prisma().mail.updateMany({
      where: { id, content: { not: null } },
      data: { dueAt: minutesAfter(readClock(), minutes) },
    });

  // A renewal that fails is tried again at the next.
  const renewing = setInterval(() => void putOff(CLAIM_MINUTES).catch(() => undefined), RENEW_MS);
  const status = await attempt(transport, mail).finally(() => clearInterval(renewing));
  if (status === "waiting") await putOff(Math.min(2 ** (attempts + 1), LONGEST_WAIT_SECONDS) / 60);
  else await prisma().mail.updateMany({ where: { id }, data: { content: null, dueAt: null, outcome: status } });
}

/** Null if there is nothing that could be sent. */
async function attempt(transport: Transporter, { id, content }: Mail): Promise<MailStatus | null> {
  const message = await unseal(content);
  if (message === null) {
    log.warn({ event: "mail.dropped", id, reason: "The session secret has changed." });
    return null;
  }
  try {
    await send(transport, message, id);
    return "sent";
  } catch (error) {
    const isFinal = isFinalRefusal(error as SmtpError);
    log.warn({ event: isFinal ? "mail.dropped" : "mail.delayed", id, reason: (error as Error).message });
    return isFinal ? "refused" : "waiting";
  }
}
