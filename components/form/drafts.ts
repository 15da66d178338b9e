import { useEffect, useEffectEvent } from "react";
import { usePageRender } from "@/lib/requests/view/rendered-for";

// Unsaved text waits out a sign-in in the tab's sessionStorage, under the account that typed it.

const PREFIX = "keyward.draft ";
const LEAVING = "keyward:leaving-to-sign-in";

/** Has every form on the page put its text away, and goes to sign in. */
export function leaveToSignIn(address: string): void {
  dispatchEvent(new Event(LEAVING));
  location.assign(address);
}

/** Keeps `unsaved` when the page leaves to sign in, and hands it to `restore` if the same person comes back to it. */
export function useDraft<Draft>(name: string, unsaved: Draft | null, restore: (draft: Draft) => void): void {
  const { person } = usePageRender();
  const keep = useEffectEvent((key: string) => {
    if (unsaved !== null) withStorage((storage) => storage.setItem(key, JSON.stringify(unsaved)));
  });
  const takeBack = useEffectEvent((key: string) =>
    withStorage((storage) => {
      const kept = storage.getItem(key);
      storage.removeItem(key);
      if (kept !== null) restore(JSON.parse(kept) as Draft);
    }),
  );

  useEffect(() => {
    if (person === "") return;
    const key = `${PREFIX}${person} ${location.pathname} ${name}`;
    const onLeaving = (): void => keep(key);
    takeBack(key);
    addEventListener(LEAVING, onLeaving);
    return () => removeEventListener(LEAVING, onLeaving);
  }, [person, name]);
}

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
