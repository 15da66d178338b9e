"use client";

import { useEffect } from "react";

// #region forget-on-back
/**
 * A browser may keep a whole page in memory for its Back button, even one sent with `no-store`.
 * The page is hidden as it is put away, and loaded again if it returns, for whoever is there now.
 */
export function ForgetOnBack(): null {
  useEffect(() => {
    const hide = ({ persisted }: PageTransitionEvent): void => void (document.body.hidden = persisted);
    const reload = ({ persisted }: PageTransitionEvent): void => (persisted ? location.reload() : undefined);
    addEventListener("pagehide", hide);
    addEventListener("pageshow", reload);
    return () => {
      removeEventListener("pagehide", hide);
      removeEventListener("pageshow", reload);
    };
  }, []);
  return null;
}
// #endregion
