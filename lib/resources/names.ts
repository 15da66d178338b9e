import type { Db } from "@/lib/writes/db";

/** For an `include` of a user. */
export const NAME = { select: { name: true } } as const;

/** The scoped client gives null for a user whom the caller may not see. */
export function nameOf(user: { readonly name: string } | null | undefined): string {
  return user?.name ?? "Someone";
}

/** The name behind an id that has no relation, such as an approver's. Only a colleague's can be read. */
export async function loadName(db: Db, id: string): Promise<string> {
  return (await db.user.findUnique({ where: { id }, ...NAME }))?.name ?? "Someone who isn't a member";
}
