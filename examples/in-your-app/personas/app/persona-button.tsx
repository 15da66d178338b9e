"use client";

import { signIn } from "next-auth/react";
import type { ReactNode } from "react";

/** Signs in as a test user, and comes back to the same page. */
export function PersonaButton({ id }: { id: string }): ReactNode {
  return <button onClick={() => void signIn("persona", { id })}>Browse as {id}</button>;
}
