/** For an `include` of a user. */
export const NAME = { select: { name: true } } as const;

/** The scoped client gives null for a user whom the caller may not see. */
export function nameOf(user: { readonly name: string } | null | undefined): string {
  return user?.name ?? "Someone";
}
