import { type AccessChange, type Actor, recordAccessChange } from "@/lib/audit/events";
import { email as emailSchema, line } from "@/lib/base/input";
import { searchText } from "@/lib/base/search";
import { settings } from "@/lib/base/settings";
import { type Prisma, type User, prisma, transaction } from "@/lib/db/prisma";

/** The columns of a new user. Anyone can sign in to the demo, so an account created in it doesn't work outside it. */
export function newUser(name: string, email: string | null): Prisma.UserCreateManyInput {
  return { name, email, search: searchText(name), emailSearch: searchText(email), demo: settings().demo };
}

/** Finds an account by an address as someone typed it. An exact match is preferred to a cleaned-up one. */
export async function userByEmail(typed: unknown): Promise<User | null> {
  const exact = line(254).normalize("NFC").toLowerCase().safeParse(typed).data ?? "";
  const cleaned = emailSchema.safeParse(typed).data ?? "";
  const users = await prisma().user.findMany({ where: { email: { in: [exact, cleaned] } } });
  return users.find(({ email }) => email === exact) ?? users[0] ?? null;
}

/** The audit log shows names, so a rename is recorded in each of the person's organizations. */
export function renameUser(account: NonNullable<Actor["account"]>, name: string): Promise<void> {
  return transaction(async () => {
    await prisma().user.update({ where: { id: account.id }, data: { name, search: searchText(name) } });
    if (name === account.name) return;
    await recordAccountChange(account, {
      action: "user.rename",
      label: name,
      before: { name: account.name },
      after: { name },
    });
  });
}

/** Records what someone did to their own account, in each organization that they belong to. */
export async function recordAccountChange(
  account: NonNullable<Actor["account"]>,
  change: Omit<AccessChange, "target">,
): Promise<void> {
  for (const { orgId } of await prisma().membership.findMany({
    where: { userId: account.id },
    select: { orgId: true },
  })) {
    await recordAccessChange({ account, viewing: null, orgId }, { ...change, target: account.id });
  }
}
