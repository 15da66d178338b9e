import { type Actor, record, recordAccessChange } from "@/lib/audit/events";
import { readClock } from "@/lib/base/clock";
import { daysFromNow } from "@/lib/base/days";
import { log } from "@/lib/base/log";
import { newSecret } from "@/lib/base/secrets";
import { db, transaction } from "@/lib/db";
import type { Credential } from "./credential";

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
    await db().session.deleteMany({ where: { expiresAt: { lt: now } } });
    const { id, user } = await db().session.create({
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
  if (credential.kind === "session") await db().session.deleteMany({ where: { id: credential.id } });
}

/** Keeps the session, but requires step-up before its next sensitive change. */
export async function forgetConfirmation(credential: Credential): Promise<void> {
  if (credential.kind !== "session") return;
  await db().session.updateMany({ where: { id: credential.id }, data: { authenticatedAt: LONG_AGO } });
}

/** Stops viewing as someone, and says so in the log of the organization where the view began. */
export function endView(viewer: Actor & { readonly credential: Credential }): Promise<void> {
  return transaction(async () => {
    const { credential, viewing } = viewer;
    if (credential.kind !== "session" || viewing === null) return;
    const where = { id: credential.id };
    const orgId = (await db().session.findUnique({ where }))?.viewOrgId;
    if (!orgId) return;
    await db().session.update({ where, data: { viewOrgId: null, viewUserId: null, viewUntil: null } });
    await recordAccessChange({ ...viewer, orgId }, { action: "view-as.end", target: viewing.id, label: viewing.name });
  });
}

/** Records on a browser session whom its user is viewing as. */
export async function noteView(
  credential: Credential,
  view: { orgId: string; userId: string; until: Date },
): Promise<void> {
  await db().session.update({
    where: { id: credential.kind === "session" ? credential.id : "" },
    data: { viewOrgId: view.orgId, viewUserId: view.userId, viewUntil: view.until },
  });
}
