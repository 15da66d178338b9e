import { SetupError } from "@/lib/base/settings";
import { prisma, transaction } from "@/lib/db/prisma";
import { seedAccess } from "./seed-access";
import { seedAccounts, seedTrade, seedWriting } from "./seed-content";
import { seedHistory } from "./seed-history";
import { seedDocuments, seedTeams } from "./seed-relationships";
import { seedAccessRequests } from "./seed-requests";

export async function hasRealAccounts(): Promise<boolean> {
  return (await prisma().user.count({ where: { demo: false } })) > 0;
}

/** The demo has a superuser whom anyone can become, so it never shares a database with real accounts. */
export async function assertOnlyDemoData(): Promise<void> {
  if (await hasRealAccounts()) {
    throw new SetupError(
      "This database has real accounts, so set KEYWARD_DEMO=0, or give the demo another KEYWARD_DATA_DIR.",
    );
  }
}

/** Fills an empty database with the demo. Returns false, and changes nothing, if it is already there. */
export function seedDemo(): Promise<boolean> {
  return transaction(async () => {
    await assertOnlyDemoData();
    if (await prisma().user.count()) return false;
    await seedAccess();
    await seedWriting();
    await seedTrade();
    await seedAccounts();
    await seedTeams();
    await seedDocuments();
    await seedAccessRequests();
    await seedHistory();
    return true;
  });
}
