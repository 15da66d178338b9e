import { type Caller, accountOf, withoutTemporaryRoles } from "@/lib/access";
import { daysFromNow } from "@/lib/base/days";
import { LIMITS } from "@/lib/base/limits";
import { trustedUrl } from "@/lib/base/origin";
import { orgPath } from "@/lib/base/paths";
import { membersAsCallers } from "@/lib/callers/members";
import { addressOf, hasMail, queueMail } from "@/lib/mail/outbox";
import { accessRequestRecords } from "./resource";

// A mailbox outlives a membership, so these emails link to the request and leave out its reason.

interface Request {
  readonly id: string;
  readonly requesterId: string;
  readonly minutes: number;
}

/** Emails the members who could approve the request, which are those whose inbox page would show it. */
export async function mailApprovers(caller: Caller, request: Request, roleName: string): Promise<void> {
  if (!hasMail()) return;
  const { name } = accountOf(caller);
  const subject = `${name} asks for the ${roleName} role at ${caller.org.name}`;
  for (const approverId of await approversOf(caller, request.id)) {
    await send(caller, approverId, request, subject, `${subject}, for ${request.minutes} min. To decide, open:`);
  }
}

export async function mailRequester(
  caller: Caller,
  request: Request,
  roleName: string,
  outcome: string,
): Promise<void> {
  if (!hasMail()) return;
  const subject = `Your request for the ${roleName} role at ${caller.org.name} was ${outcome}`;
  await send(caller, request.requesterId, request, subject, `${subject}. To see it, open:`);
}

async function approversOf(caller: Caller, id: string): Promise<string[]> {
  const approverIds: string[] = [];
  for (const member of await membersAsCallers(caller)) {
    if (approverIds.length === LIMITS.approversMailed) break;
    if (!withoutTemporaryRoles(member.caller).permissions.has("member:manage")) continue;
    const { items } = await accessRequestRecords.list(member.caller, { limit: 1 }, { id });
    if (items[0]?.can.approve) approverIds.push(member.id);
  }
  return approverIds;
}

async function send(caller: Caller, userId: string, { id }: Request, subject: string, lead: string): Promise<void> {
  const text = `${lead}\n\n${trustedUrl(orgPath(caller.org.slug, `access-requests/${id}`))}`;
  await queueMail(
    { to: await addressOf(userId), subject, text },
    { causedById: accountOf(caller).id, now: caller.now, expiresAt: daysFromNow(1, caller.now) },
  );
}
