import { carryOver } from "@/lib/authentication/oidc/carry-over";
import { findIdentity } from "@/lib/authentication/oidc/identities";
import { log } from "@/lib/base/log";
import { spellingsOf } from "@/lib/base/oidc-settings";
import { SetupError, settings } from "@/lib/base/settings";
import { prisma } from "@/lib/db/prisma";
import { openExisting } from "../database/open-existing";

/** Links an account to a person at the identity provider when no token can prove it. See docs/identity-providers.md. */
export async function carryOverAccount(
  userId: string,
  subject: string,
  { merge = false }: { merge?: boolean },
): Promise<void> {
  const { oidc } = settings();
  if (oidc === undefined) throw new SetupError("Company sign-in is not set up, so use the server's settings.");
  if (!/^\S{1,255}$/.test(subject)) {
    throw new SetupError("Give the account's id, and then the person's id at the provider, with no spaces.");
  }
  await openExisting();

  const { issuer, subjectClaim: claim } = oidc;
  const identities = await prisma().identity.findMany({
    where: { userId, issuer: { in: spellingsOf(issuer) } },
    include: { user: true },
  });
  const user = identities[0]?.user;
  if (user === undefined) throw new SetupError(`No account from ${issuer} has the id ${userId}.`);
  const proven = identities.find((identity) => identity.signedInAt && identity.claim === claim);
  if (proven)
    throw new SetupError(`${user.name} has signed in as ${proven.subject}, so there is nothing to carry over.`);

  const identity = { issuer, subject, claim };
  const other = (await findIdentity(identity))?.user;
  if (other && other.id !== user.id && !merge) {
    throw new SetupError(
      `${subject} already has the account ${other.id} (${other.name}). If ${user.id} (${user.name}) is the same person, add --merge. That can't be undone.`,
    );
  }
  const kept = await carryOver(user, identity);
  log.info({ event: "operator.carry-over", userId, keptId: kept.id, subject });
  console.log(`${subject} is now the account ${kept.id} (${kept.name}).`);
}
