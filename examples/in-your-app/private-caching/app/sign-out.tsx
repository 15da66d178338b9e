"use client";

import { signOut } from "next-auth/react";
import { type ReactNode, useEffect } from "react";

/** Put this in the root layout. `signOut` loads a new document, which empties the router's cache. */
export function SignOut(): ReactNode {
  useEffect(() => {
    // Back can restore a whole page from the browser's memory, with no request.
    const reload = (event: PageTransitionEvent): void => {
      if (event.persisted) location.reload();
    };
    addEventListener("pageshow", reload);
    return () => removeEventListener("pageshow", reload);
  }, []);
  return <button onClick={() => void signOut({ redirectTo: "/" })}>Sign out</button>;
}
