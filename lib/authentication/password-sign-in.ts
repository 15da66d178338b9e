import { recordRefusal } from "@/lib/audit/refusals";
import { email as emailSchema } from "@/lib/base/input";
import { Problem } from "@/lib/base/problem";
import { settings } from "@/lib/base/settings";
import { prisma } from "@/lib/db/prisma";
import { verifyPassword } from "./passwords";
import { type Allowances, forgetAttempts, refundAttempt, spendAttempt } from "./throttle";
import { userByEmail } from "./users";

export const MAX_PASSWORD_LENGTH = 256;

/** The tightest limit is on the pair, so that a stranger cannot cheaply lock someone else out. */
function allowancesOf(email: string, address: string): Allowances {
  return { [`pair ${email} ${address}`]: 10, [`email ${email}`]: 100 };
}

/** Lets someone who has just reset their password use it, however often they had guessed at the old one. */
export function forgetFailures(email: string, address: string): Promise<void> {
  return forgetAttempts(allowancesOf(email, address));
}

/** The id of the user with this email and password, or null. Throws a 429 after too many failures. */
export async function checkPassword(typedEmail: unknown, password: unknown, address: string): Promise<string | null> {
  const user = await userByEmail(typedEmail);
  const email = user?.email ?? emailSchema.safeParse(typedEmail).data ?? "";
  const memberships = await prisma().membership.findMany({
    where: { userId: user?.id ?? "" },
    select: { orgId: true },
  });

  const allowances = { ...allowancesOf(email, address), [`address ${address}`]: 200 };
  const fail = async (why: string): Promise<null> => {
    for (const { orgId } of memberships.length > 0 ? memberships : [{ orgId: "" }]) {
      // Don't log what was typed for an unknown account, because it is often a password in the wrong field.
      const entry = {
        orgId,
        action: "sign-in",
        target: user?.email ?? "unknown account",
        detail: `${why} From ${address}.`,
      };
      await recordRefusal({ account: null, viewing: null }, { ...entry, kind: "sign-in-failure", outsider: true });
    }
    return null;
  };

  await spendAttempt(allowances).catch(async (error: unknown) => {
    if (error instanceof Problem) await fail("Too many attempts.");
    throw error;
  });
  const typed = typeof password === "string" && password.length <= MAX_PASSWORD_LENGTH ? password : "";
  if (!(await verifyPassword(user?.passwordHash, typed)) || user === null) return fail("Wrong email or password.");
  if (user.demo && !settings().demo) return fail("A demo account, outside the demo.");

  await refundAttempt(allowances);
  return user.id;
}
