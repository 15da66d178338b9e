import { EMAIL, cleanEmail } from "@/lib/base/emails";
import { searchText } from "@/lib/base/search";
import { type User, prisma } from "@/lib/db/prisma";

const BATCH = 1000;

/**
 * Fixes addresses that were stored with brackets or invisible characters, unless another account has the clean form.
 */
export async function cleanStoredEmails(): Promise<void> {
  const cleaned = (stored: string | null): string | null => {
    const clean = cleanEmail(stored ?? "");
    return clean !== stored && EMAIL.test(clean) ? clean : null;
  };

  for (const { id, email: stored } of await prisma().invitation.findMany({ select: { id: true, email: true } })) {
    const email = cleaned(stored);
    if (email !== null) await prisma().invitation.update({ where: { id }, data: { email, search: searchText(email) } });
  }

  // A directory account's address comes from its provider, and is never changed here.
  const usersAfter = (id = ""): Promise<User[]> =>
    prisma().user.findMany({
      where: { id: { gt: id }, identities: { none: {} } },
      orderBy: { id: "asc" },
      take: BATCH,
    });
  for (let users = await usersAfter(); users.length > 0; users = await usersAfter(users.at(-1)?.id)) {
    for (const { id, email: stored } of users) {
      const email = cleaned(stored);
      if (email === null || (await prisma().user.count({ where: { email } })) > 0) continue;
      await prisma().user.update({ where: { id }, data: { email, emailSearch: searchText(email) } });
    }
  }
}
