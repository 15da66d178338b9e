import { email as emailSchema, line } from "@/lib/base/input";
import { searchText } from "@/lib/base/search";
import { settings } from "@/lib/base/settings";
import { type Prisma, type User, db } from "@/lib/db";

/** The columns of a new user. Anyone can get into the demo, so no account made during it works outside it. */
export function newUser(name: string, email: string | null): Prisma.UserCreateManyInput {
  return { name, email, search: searchText(name), emailSearch: searchText(email), demo: settings().demo };
}

/** The account of an address as someone typed it. One that is stored in that very spelling comes first. */
export async function userByEmail(typed: unknown): Promise<User | null> {
  const exact = line(254).normalize("NFC").toLowerCase().safeParse(typed).data ?? "";
  const cleaned = emailSchema.safeParse(typed).data ?? "";
  const users = await db().user.findMany({ where: { email: { in: [exact, cleaned] } } });
  return users.find(({ email }) => email === exact) ?? users[0] ?? null;
}
