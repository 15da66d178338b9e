import { searchText } from "@/lib/base/search";
import { settings } from "@/lib/base/settings";
import type { Prisma } from "@/lib/db";

/** The columns of a new user. Anyone can get into the demo, so no account made during it works outside it. */
export function newUser(name: string, email: string | null): Prisma.UserCreateManyInput {
  return { name, email, search: searchText(name), emailSearch: searchText(email), demo: settings().demo };
}
