import { type Account, type Caller, accountOf } from "@/lib/access";
import { PLAN_RULE } from "@/lib/access/plan-rules";
import { recordAccessChange } from "@/lib/audit/events";
import { words } from "@/lib/base/lists";
import { Problem, conflict, missing } from "@/lib/base/problem";
import { digest } from "@/lib/base/secrets";
import { loadCaller } from "@/lib/callers/load-caller";
import { type Invitation, type Organization, prisma, transaction } from "@/lib/db/prisma";
import { cancelMail } from "@/lib/mail/outbox";
import type { Context } from "@/lib/resources";
import { requireInvitedSeat } from "@/lib/writes/seats";
import { write } from "@/lib/writes/write";
import { prepareUser, registerUser } from "../own-account/registration";
import type { Registration } from "../own-account/schema";
import { roleLabels, withState } from "../roles/labels";
import { voidInvitations } from "./cleanup";
import { rolesToInviteWith } from "./resource";

export interface InvitationDetails {
  readonly organization: string;
  readonly email: string;
  /** By name. */
  readonly roles: readonly string[];
  readonly hasAccount: boolean;
  /** Why accepting would be refused, or null. */
  readonly obstacle: string | null;
}

const LAPSED = "Whoever sent this invitation can no longer give its roles. Ask for a new one.";
const NO_SEAT = "This organization has no free seat. The link will work once it has one.";
const ALREADY_IN = "You already have a membership in this organization.";

/** A link that was used, was withdrawn, has expired or never existed is the same 404. */
async function findInvitation(now: Date, secret = ""): Promise<Invitation & { org: Organization }> {
  const invitation = await prisma().invitation.findFirst({
    where: { hash: digest(secret), expiresAt: { gt: now } },
    include: { org: true },
  });
  if (invitation === null) throw missing();
  return invitation;
}

export async function readInvitation({ caller, params }: Context): Promise<InvitationDetails> {
  const invitation = await findInvitation(caller.now, params.secret);
  const { org, email, roles } = invitation;
  const stored = await prisma().role.findMany({
    where: { orgId: org.id },
    select: { key: true, name: true, active: true },
  });
  const labelOf = roleLabels(stored);
  return {
    organization: org.name,
    email,
    roles: words(roles).map((key) =>
      withState(
        labelOf(key),
        stored.some((role) => role.key === key && role.active),
      ),
    ),
    hasAccount: (await prisma().user.count({ where: { email } })) > 0,
    obstacle: await whyCannotAccept(caller, invitation),
  };
}

async function whyCannotAccept(
  { account, now }: Caller,
  { org, email, roles, inviterId }: Invitation & { org: Organization },
): Promise<string | null> {
  try {
    const inviter = await loadCaller({ kind: "user", id: inviterId }, org.slug, now);
    await rolesToInviteWith(inviter, words(roles));
    await requireInvitedSeat(inviter);
  } catch (error) {
    if (error instanceof Problem) return forInvitee(error).message;
    throw error;
  }
  if (account?.email !== email) return null;
  return (await prisma().membership.count({ where: { orgId: org.id, userId: account.id } })) > 0 ? ALREADY_IN : null;
}

/** The invitee isn't a member yet, so they learn nothing about the inviter's access or the plan. */
function forInvitee({ details }: Problem): Problem {
  if (details.rule === PLAN_RULE) return new Problem(403, NO_SEAT, { rule: PLAN_RULE });
  return new Problem(403, LAPSED, { rule: "no escalation" });
}

/** Returns the organization's slug. */
export function acceptInvitation({ caller, params }: Context): Promise<string> {
  return join(accountOf(caller), params.secret, caller.now);
}

/** Creates an account for the invited address and joins the organization, or does neither. */
export async function registerAndAccept({
  caller: { now },
  params,
  input,
  headers,
}: Context<Omit<Registration, "email">>): Promise<{ slug: string; email: string }> {
  const { email } = await findInvitation(now, params.secret);
  const user = await prepareUser({ ...input, email }, headers);
  // The inviter has seen the link too, so using it doesn't verify the address.
  return transaction(async () => ({ email, slug: await join(await registerUser(user, now), params.secret, now) }));
}

async function join(account: Account, secret: string | undefined, now: Date): Promise<string> {
  const { id, orgId, org, email, inviterId } = await findInvitation(now, secret);
  if (account.email !== email)
    throw new Problem(403, "This invitation is for another email address.", { rule: "invited address" });

  // The inviter grants these roles, so they must still be allowed to grant them.
  const refuse = (error: unknown): never => {
    throw error instanceof Problem ? forInvitee(error) : error;
  };
  await transaction(async () => {
    const inviter = await loadCaller({ kind: "user", id: inviterId }, org.slug, now);
    const roles = await write(inviter, async (inviter) => {
      // Read it again under the lock, because one of its roles may have been deleted in the meantime.
      const current = await prisma().invitation.findUnique({ where: { id } });
      return rolesToInviteWith(inviter, words(current?.roles ?? null));
    }).catch(refuse);

    const where = { orgId, userId: account.id };
    if ((await prisma().invitation.deleteMany({ where: { id } })).count === 0) throw missing();
    await cancelMail(id);
    // Joining again must not be a way to shed a suspension or a deny.
    if (await prisma().membership.count({ where })) throw conflict(ALREADY_IN);
    await write(inviter, requireInvitedSeat).catch(refuse);
    await prisma().membership.create({
      data: { ...where, roles: { create: roles.map((role) => ({ roleId: role.id })) } },
    });
    const actor = { account, viewing: null, orgId };
    await voidInvitations(actor, email);
    await recordAccessChange(actor, {
      action: "invitation.accept",
      target: account.id,
      label: email,
      after: { roles: roles.map(({ key }) => key), invitedBy: inviter.account?.name, inviterId },
    });
  });
  return org.slug;
}
