import { recordAccessChange } from "@/lib/audit/events";
import { userByEmail } from "@/lib/authentication/users";
import { log } from "@/lib/base/log";
import { trustedUrl } from "@/lib/base/origin";
import { SetupError, settings } from "@/lib/base/settings";
import { type User, prisma, transaction } from "@/lib/db/prisma";
import { RESET_MINUTES, issueReset } from "@/lib/features/own-account/passwords";
import { openExisting } from "../database/open-existing";

async function findUser(typed: string): Promise<User> {
  const email = typed.trim();
  if (!email.includes("@")) throw new SetupError("Give the account's email address.");
  await openExisting();
  const user = await userByEmail(email);
  if (user === null) throw new SetupError(`There is no account for ${email}; they need to sign up first.`);
  if (user.demo && !settings().demo)
    throw new SetupError(`${email} is a demo account, which works only with KEYWARD_DEMO=1.`);
  return user;
}

export async function superuser(email: string, { revoke = false }: { revoke?: boolean }): Promise<void> {
  const user = await findUser(email);
  const after = { superuser: !revoke };

  await transaction(async () => {
    const { memberships } = await prisma().user.update({
      where: { id: user.id },
      data: after,
      select: { memberships: true },
    });
    for (const { orgId } of memberships) {
      const change = {
        action: "operator.superuser",
        target: user.id,
        label: user.name,
        before: { superuser: user.superuser },
        after,
      };
      await recordAccessChange({ account: null, viewing: null, orgId }, change);
    }
  });
  log.info({ event: "operator.superuser", userId: user.id, ...after });
  console.log(`${user.email} is ${after.superuser ? "now" : "no longer"} a superuser.`);
}

export async function resetLink(email: string): Promise<void> {
  const user = await findUser(email);
  console.log(`This link works once, for ${RESET_MINUTES} minutes:`);
  console.log(trustedUrl(`/reset/${await issueReset(user.id)}`));
}
