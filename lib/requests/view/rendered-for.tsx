"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, createContext, useContext, useEffect } from "react";

export interface PageRender {
  /** The account that the page was rendered for, or "" for nobody. */
  readonly person: string;
  /** New each time that the server renders the page. */
  readonly nonce: string;
}

const PageRenderContext = createContext<PageRender>({ person: "", nonce: "" });

/** Whom the layout around the page was rendered for, and with what access. */
export const LayoutViewerKey = createContext<string | null>(null);

export function usePageRender(): PageRender {
  return useContext(PageRenderContext);
}

interface Props extends PageRender {
  readonly viewerKey: string;
  readonly children: ReactNode;
}

/**
 * Tells a page's forms whose they are. A layout outlives navigation, so it is rendered again
 * if it was someone else's, or if their access has changed since.
 */
export function RenderedFor({ person, nonce, viewerKey, children }: Props): ReactNode {
  const router = useRouter();
  const layoutViewerKey = useContext(LayoutViewerKey);
  useEffect(() => {
    if (layoutViewerKey !== null && layoutViewerKey !== viewerKey) router.refresh();
  }, [layoutViewerKey, viewerKey, router]);
  return <PageRenderContext value={{ person, nonce }}>{children}</PageRenderContext>;
}
