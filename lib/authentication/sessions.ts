import type { Credential } from "@/lib/access/caller";
import { record } from "@/lib/audit/events";
import { readClock } from "@/lib/base/clock";
import { daysFromNow } from "@/lib/base/days";
import { log } from "@/lib/base/log";
import { newSecret } from "@/lib/base/secrets";
import { prisma, transaction } from "@/lib/db/prisma";

export const SESSION_DAYS = 14;

/** The `authenticatedAt` of a session that has to confirm before any sensitive change. */
export const LONG_AGO = new Date(0);

export interface SignIn {
  readonly userId: string;
  readonly method: string;
  readonly userAgent: string;
  /** What the browser held before. Signing in as someone else ends that session. */
  readonly replaces: Credential;
  readonly groupsUnknown?: boolean;
  /** When they proved who they are, if not just now. */
  readonly authenticatedAt?: Date;
}

/** Makes the row that a session cookie points to, and returns its id. Deleting the row ends the session. */
export function startSession(signIn: SignIn, now = readClock()): Promise<string> {
  const { userId, method, userAgent, replaces, groupsUnknown, authenticatedAt } = signIn;
  return transaction(async () => {
    await endSession(replaces);
    await prisma().session.deleteMany({ where: { expiresAt: { lt: now } } });
    const { id, user } = await prisma().session.create({
      data: {
        id: newSecret(),
        userId,
        userAgent: userAgent.slice(0, 300),
        groupsUnknown,
        authenticatedAt,
        createdAt: now,
        expiresAt: daysFromNow(SESSION_DAYS, now),
      },
      include: { user: { include: { memberships: { select: { orgId: true } } } } },
    });
    // Someone who belongs to no organization, such as a superuser, appears in no audit log, so this goes to the process
    // log too.
    log.info({ event: "sign-in", userId, method, superuser: user.superuser });
    for (const { orgId } of user.memberships) {
      await record(
        { account: user, viewing: null },
        { orgId, kind: "sign-in", action: "sign-in", target: userId, detail: method },
      );
    }
    return id;
  });
}

export async function endSession(credential: Credential): Promise<void> {
  if (credential.kind === "session") await prisma().session.deleteMany({ where: { id: credential.id } });
}

/** Keeps the session, but requires step-up before its next sensitive change. */
export async function forgetConfirmation(credential: Credential): Promise<void> {
  if (credential.kind !== "session") return;
  await prisma().session.updateMany({ where: { id: credential.id }, data: { authenticatedAt: LONG_AGO } });
}
