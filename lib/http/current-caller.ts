import { cookies, headers } from "next/headers";
import { cache } from "react";
import { type Caller, resolveCaller } from "@/lib/auth/caller";
import { readSessionCookie } from "@/lib/auth/credential";
import { IDENTIFIER } from "@/lib/base/input";

/**
 * The caller of the page being rendered, read once and shared with its layouts. A layout may use it to decide what to
 * render, but never to protect its page, because a layout doesn't run again on navigation.
 */
export const currentCaller = cache(async (slug: string): Promise<Caller> => {
  // After a server action has signed someone in, only `cookies()` has the new cookie.
  const request = new Headers(await headers());
  request.set("cookie", (await cookies()).toString());
  return resolveCaller(await readSessionCookie(request), IDENTIFIER.test(slug) ? slug : "");
});
