import { usePathname } from "next/navigation";
import { useEffect, useEffectEvent, useRef } from "react";
import { usePageRender } from "@/lib/requests/view/rendered-for";

// Unsaved text is kept in the tab's sessionStorage, under the account that typed it and the page that it was typed on.
// So it outlasts a click on the menu, Back, a reload and a sign-in, but not the tab or a sign-out.

const PREFIX = "keyward.draft ";

/**
 * Keeps `unsaved` for as long as it isn't null, and hands it to `restore` if the same person comes back to the page.
 * Returns a function that forgets it, for a form that is about to leave the page.
 */
export function useDraft<Draft>(name: string, unsaved: Draft | null, restore: (draft: Draft) => void): () => void {
  const { person } = usePageRender();
  const key = `${PREFIX}${person} ${usePathname()} ${name}`;
  const text = unsaved === null || person === "" ? null : JSON.stringify(unsaved);
  const wasKept = useRef(false);

  const takeBack = useEffectEvent((from: string) =>
    withStorage((storage) => {
      const kept = storage.getItem(from);
      storage.removeItem(from);
      if (kept !== null) restore(JSON.parse(kept) as Draft);
    }),
  );
  useEffect(() => takeBack(key), [key]);
  useEffect(() => {
    if (text !== null) withStorage((storage) => storage.setItem(key, text));
    else if (wasKept.current) withStorage((storage) => storage.removeItem(key));
    wasKept.current = text !== null;
  }, [key, text]);

  return () => withStorage((storage) => storage.removeItem(key));
}

/** With "" for nobody, it forgets every draft. */
export function forgetDraftsOfOthers(person: string): void {
  withStorage((storage) => {
    for (const key of Object.keys(storage)) {
      if (key.startsWith(PREFIX) && !key.startsWith(`${PREFIX}${person} `)) storage.removeItem(key);
    }
  });
}

function withStorage(work: (storage: Storage) => void): void {
  try {
    work(sessionStorage);
  } catch {
    // Storage is switched off or full. The page still works, without drafts.
  }
}
