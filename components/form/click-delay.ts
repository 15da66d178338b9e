import { useSyncExternalStore } from "react";

// The second half of a double click lands on whatever the first has left under the pointer: the opposite button,
// or an emptied form. So for a moment after any form is sent, none can be, unless something is typed in between.

const COOL_OFF_MS = 800;

let timer: ReturnType<typeof setTimeout> | undefined;
const watchers = new Set<() => void>();

function swallowRepeat(click: MouseEvent): void {
  if (click.detail < 2) return;
  click.preventDefault();
  click.stopPropagation();
}

function end(): void {
  clearTimeout(timer);
  timer = undefined;
  removeEventListener("input", end);
  removeEventListener("click", swallowRepeat, true);
  // After the event: drawing a box again between its `input` and its `change` would undo the change.
  setTimeout(() => watchers.forEach((watcher) => watcher()));
}

/** False if a form has just been sent, and this one should not be. */
export function startClickDelay(): boolean {
  if (timer !== undefined) return false;
  timer = setTimeout(end, COOL_OFF_MS);
  addEventListener("input", end);
  addEventListener("click", swallowRepeat, true);
  watchers.forEach((watcher) => watcher());
  return true;
}

function watch(watcher: () => void): () => void {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

export function useClickDelay(): boolean {
  return useSyncExternalStore(
    watch,
    () => timer !== undefined,
    () => false,
  );
}
