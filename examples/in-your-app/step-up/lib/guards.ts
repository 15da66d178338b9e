import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { type Caller, payoutPolicy } from "./payout-policy";
import { prisma } from "./prisma";

async function getCaller(): Promise<Caller> {
  const session = await auth();
  if (!session?.user?.id) return null;
  const at = session.signedInAt;
  return { id: session.user.id, minutesSinceSignIn: typeof at === "number" ? (Date.now() - at) / 60_000 : null };
}

export const { action } = createGuards({ getCaller, prisma, policies: [payoutPolicy] });
