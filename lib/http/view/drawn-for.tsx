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

/** Whom the layout around the page was drawn for. */
export const LayoutPerson = createContext<string | null>(null);

export function useDrawing(): Drawing {
  return useContext(PageDrawing);
}

/** Tells a page's forms whose they are. A layout outlives navigation, so it is drawn again if it was someone else's. */
export function DrawnFor({ person, nonce, children }: Drawing & { children: ReactNode }): ReactNode {
  const router = useRouter();
  const layoutPerson = useContext(LayoutPerson);
  useEffect(() => {
    if (layoutPerson !== null && layoutPerson !== person) router.refresh();
  }, [layoutPerson, person, router]);
  return <PageDrawing value={{ person, nonce }}>{children}</PageDrawing>;
}
