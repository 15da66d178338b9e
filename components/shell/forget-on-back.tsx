"use client";

import { usePathname, useSearchParams } from "next/navigation";
import { useEffectEvent, useLayoutEffect } from "react";

/**
 * Back and Forward show pages from memory, even those sent with `no-store`: the browser keeps whole documents, and
 * Next.js keeps what it has rendered. Another tab may have signed out since, so either is loaded again instead.
 */
export function ForgetOnBack(): null {
  const [pathname, search] = [usePathname(), useSearchParams().toString()];
  const leave = useEffectEvent((event: PopStateEvent): void => {
    // Moving between the anchors of one page shows nothing new.
    if (location.pathname === pathname && new URLSearchParams(location.search).toString() === search) return;
    event.stopImmediatePropagation();
    document.body.hidden = true;
    location.reload();
  });

  // A layout effect, and only once: listeners run in the order that they were added, and this must precede the router's.
  useLayoutEffect(() => {
    const hide = ({ persisted }: PageTransitionEvent): void => void (document.body.hidden ||= persisted);
    const reload = ({ persisted }: PageTransitionEvent): void => (persisted ? location.reload() : undefined);

    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("pagehide", hide, { signal });
    addEventListener("pageshow", reload, { signal });
    addEventListener("popstate", (event) => leave(event), { signal });
    return () => listening.abort();
  }, []);
  return null;
}
