import { type Caller, authz } from "@/lib/access";
import { PLAN_RULE } from "@/lib/access/plan-rules";
import { PLANS } from "@/lib/access/plans";
import { type Explanation, allow, anyone, attribute, deny, described } from "@/lib/authz";
import { refused } from "@/lib/base/problem";
import { prisma } from "@/lib/db/prisma";

const quota = attribute(
  "the plan's number of seats",
  ({ plan }: Caller) => PLANS[plan].seats ?? Number.MAX_SAFE_INTEGER,
);

export const seatPolicy = authz.model<{ orgId: string; usage: number }>("seat").policy({
  actions: ["take"],
  columns: { usage: "required" },
  rules: (seat) => [
    allow("take", "its own policy", described("you may add a member", anyone)),
    deny("take", PLAN_RULE, described("all the plan's seats are taken", seat.usage.gte(quota))).because(
      ({ plan }) =>
        `All ${PLANS[plan].seats} seats of the ${plan} plan are taken. Suspend or remove a member, withdraw an invitation, or move to a larger plan.`,
    ),
  ],
});

/**
 * Throws a 403 unless there is a seat for this address. Call it inside the write: the organization's
 * lock then keeps anyone else from taking the seat between this count and the commit.
 */
export async function requireSeat(caller: Caller, email: string | null): Promise<void> {
  const decision = await explainSeat(caller, email);
  if (!decision.allowed) throw refused(decision);
}

export async function explainSeat(caller: Caller, email: string | null = null): Promise<Explanation> {
  if (PLANS[caller.plan].seats === null) return decide(caller, 0);
  const { members, invited } = await seatsTaken(caller);
  // An invitation to this address already holds a seat for it.
  return decide(caller, members + invited.filter((other) => other !== email).length);
}

/**
 * A pending invitation already has a seat, unless the plan has shrunk since. Then the first to accept get what is left.
 */
export async function requireInvitedSeat(caller: Caller): Promise<void> {
  const decision = decide(caller, await countMembers(caller));
  if (!decision.allowed) throw refused(decision);
}

function decide(caller: Caller, usage: number): Explanation {
  return seatPolicy.for(caller).explain("take", { orgId: caller.orgId, usage });
}

/** The number of members who aren't suspended, and each other address that has a pending invitation. */
export async function seatsTaken(caller: Caller): Promise<{ members: number; invited: string[] }> {
  const { orgId, now } = caller;
  const pending = await prisma().invitation.groupBy({ by: ["email"], where: { orgId, expiresAt: { gt: now } } });
  const invited = pending.map(({ email }) => email);
  // Someone who was invited may have joined through the directory instead.
  const joined = await prisma().user.findMany({
    where: { email: { in: invited }, memberships: { some: { orgId, active: true } } },
    select: { email: true },
  });
  const joinedEmails = new Set(joined.map(({ email }) => email));
  return { members: await countMembers(caller), invited: invited.filter((email) => !joinedEmails.has(email)) };
}

/** A directory member with no role at the moment keeps their seat, so that regaining a role never needs a free one. */
function countMembers({ orgId }: Caller): Promise<number> {
  return prisma().membership.count({ where: { orgId, active: true } });
}
