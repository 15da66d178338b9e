import { minutesAfter } from "@/lib/base/clock";
import { EMAIL } from "@/lib/base/emails";
import { LIMITS } from "@/lib/base/limits";
import { inBatches } from "@/lib/base/lists";
import { log } from "@/lib/base/log";
import { settings } from "@/lib/base/settings";
import { prisma } from "@/lib/db/prisma";
import { type Message, seal, unseal } from "./message";

interface QueueOptions {
  /** For a message that may have to be cancelled. */
  readonly id?: string;
  readonly causedById: string;
  readonly now: Date;
  /** After this it is not worth sending. */
  readonly expiresAt: Date;
}

/** Whether messages go anywhere: to a mail server, or to the demo's mailbox. */
export function hasMail(): boolean {
  return settings().demo || settings().smtpUrl !== undefined;
}

/**
 * Stores a message in the open transaction, so it exists only if the change that it announces is committed. sender.ts
 * delivers it afterwards, and no request ever waits for a mail server. Returns whether it was stored.
 */
export async function queueMail(message: Message, { id, causedById, now, expiresAt }: QueueOptions): Promise<boolean> {
  const { demo } = settings();
  if (!hasMail() || !EMAIL.test(message.to)) return false;

  await prisma().mail.deleteMany({ where: { expiresAt: { lt: now } } });
  const recent = await prisma().mail.count({ where: { causedById, createdAt: { gt: minutesAfter(now, -60) } } });
  if (recent >= LIMITS.mailsPerPersonPerHour) {
    log.warn({ event: "mail.over-limit", userId: causedById });
    return false;
  }
  await prisma().mail.create({
    data: { id, causedById, content: await seal(message), demo, dueAt: demo ? null : now, createdAt: now, expiresAt },
  });
  return true;
}

export const MAIL_STATUSES = ["waiting", "sent", "refused"] as const;

export type MailStatus = (typeof MAIL_STATUSES)[number];

/** How each of these messages has fared. One in the demo's mailbox counts as sent. */
export async function mailStatuses(ids: readonly string[]): Promise<Map<string, MailStatus>> {
  const select = { id: true, demo: true, dueAt: true, outcome: true } as const;
  const rows = await inBatches(ids, (some) => prisma().mail.findMany({ where: { id: { in: some } }, select }));
  const statuses = new Map<string, MailStatus>();
  for (const { id, demo, dueAt, outcome } of rows) {
    const status = demo ? "sent" : dueAt ? "waiting" : (outcome as MailStatus | null);
    if (status) statuses.set(id, status);
  }
  return statuses;
}

/** Does nothing if it has been sent. */
export async function cancelMail(id: string): Promise<void> {
  await prisma().mail.updateMany({ where: { id, demo: false }, data: { content: null, dueAt: null } });
}

/**
 * This uses the unscoped client, because an address is private and the person who triggers a message may not see it.
 */
export async function addressOf(userId: string): Promise<string> {
  return (await prisma().user.findUnique({ where: { id: userId }, select: { email: true } }))?.email ?? "";
}

export interface ShownMessage extends Message {
  readonly id: string;
  readonly createdAt: string;
}

/** The newest messages that the demo would have sent. */
export async function readMailbox(): Promise<ShownMessage[]> {
  const rows = await prisma().mail.findMany({ where: { demo: true }, orderBy: { id: "desc" }, take: LIMITS.pageSize });
  const shown: ShownMessage[] = [];
  for (const { id, content, createdAt } of rows) {
    const message = await unseal(content);
    if (message) shown.push({ ...message, id, createdAt: createdAt.toISOString() });
  }
  return shown;
}
