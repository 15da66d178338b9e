"use client";

import { usePathname } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";

const LEFT_BEHIND = "keyward:left-behind";

/** A form calls this if it is leaving the page after a save, with text that was typed too late for that save. */
export function tellOfTextLeftBehind(address: string): void {
  dispatchEvent(new CustomEvent(LEFT_BEHIND, { detail: address }));
}

/** Goes in the layout, and says so on the page that the form leads to. */
export function TextLeftBehind(): ReactNode {
  const pathname = usePathname();
  const [left, setLeft] = useState<{ address: string; shownAt?: string } | null>(null);
  useEffect(() => {
    const onLeft = (event: Event): void => setLeft({ address: (event as CustomEvent<string>).detail });
    addEventListener(LEFT_BEHIND, onLeft);
    return () => removeEventListener(LEFT_BEHIND, onLeft);
  }, []);

  if (left === null || (left.shownAt === undefined && left.address.split("?")[0] === pathname)) return null;
  if (left.shownAt !== pathname) setLeft(left.shownAt === undefined ? { ...left, shownAt: pathname } : null);
  return (
    <p role="note" aria-label="Not saved" className="notice notice-warn mb-6">
      What you typed while this was being saved is not part of it.{" "}
      <a href={left.address} className="underline">
        It is still in the form
      </a>
      .
    </p>
  );
}
