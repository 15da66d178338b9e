import type { Caller } from "@/lib/auth/caller";

/** A text that changes when the menu and the banners around a page have to. */
export function viewerKeyOf(caller: Caller | undefined): string {
  return [caller?.account?.id ?? "", ...[...(caller?.roles ?? [])].sort()].join(" ");
}
