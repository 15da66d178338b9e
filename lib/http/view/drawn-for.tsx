"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, createContext, useContext, useEffect } from "react";

export interface Drawing {
  /** The account that the page was drawn for, or "" for nobody. */
  readonly person: string;
  /** New each time that the server draws the page. */
  readonly nonce: string;
}

const PageDrawing = createContext<Drawing>({ person: "", nonce: "" });

/** Whom the layout around the page was drawn for, and with which roles. */
export const LayoutAudience = createContext<string | null>(null);

export function useDrawing(): Drawing {
  return useContext(PageDrawing);
}

interface Props extends Drawing {
  readonly audience: string;
  readonly children: ReactNode;
}

/**
 * Tells a page's forms whose they are. A layout outlives navigation, so it is drawn again
 * if it was someone else's, or if a role has begun or ended since.
 */
export function DrawnFor({ person, nonce, audience, children }: Props): ReactNode {
  const router = useRouter();
  const layoutAudience = useContext(LayoutAudience);
  useEffect(() => {
    if (layoutAudience !== null && layoutAudience !== audience) router.refresh();
  }, [layoutAudience, audience, router]);
  return <PageDrawing value={{ person, nonce }}>{children}</PageDrawing>;
}
