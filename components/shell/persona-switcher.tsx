"use client";

import type { ReactNode } from "react";
import { useBrowserValue } from "../use-browser-value";
import { PersonaButtons } from "./persona-buttons";

/** The demo's personas, rendered in the browser so that no page has to carry them. Without JavaScript, a link to them. */
export function PersonaSwitcher({ current }: { current?: string | null }): ReactNode {
  const inBrowser = useBrowserValue(() => true, false);
  return inBrowser ? (
    <PersonaButtons current={current} className="border-t border-line pt-2" />
  ) : (
    <a href="/sign-in" className="link block p-2">
      Choose a persona
    </a>
  );
}
