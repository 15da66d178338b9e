import { EMAIL, cleanEmail } from "@/lib/base/emails";
import { searchText } from "@/lib/base/search";
import { type User, db } from "@/lib/db";

const BATCH = 1000;

/** Mends addresses that were stored with brackets or invisible characters. An account keeps one whose clean form is taken. */
export async function cleanStoredEmails(): Promise<void> {
  const cleaned = (stored: string | null): string | null => {
    const clean = cleanEmail(stored ?? "");
    return clean !== stored && EMAIL.test(clean) ? clean : null;
  };

  for (const { id, email: stored } of await db().invitation.findMany({ select: { id: true, email: true } })) {
    const email = cleaned(stored);
    if (email !== null) await db().invitation.update({ where: { id }, data: { email, search: searchText(email) } });
  }

  // A directory account's address is the provider's word, and is never changed into another.
  const usersAfter = (id = ""): Promise<User[]> =>
    db().user.findMany({ where: { id: { gt: id }, identities: { none: {} } }, orderBy: { id: "asc" }, take: BATCH });
  for (let users = await usersAfter(); users.length > 0; users = await usersAfter(users.at(-1)?.id)) {
    for (const { id, email: stored } of users) {
      const email = cleaned(stored);
      if (email === null || (await db().user.count({ where: { email } })) > 0) continue;
      await db().user.update({ where: { id }, data: { email, emailSearch: searchText(email) } });
    }
  }
}
