import { useSyncExternalStore } from "react";

const never = (): (() => void) => () => undefined;

/** A value that only the browser knows, and that never changes. The server renders `onServer` in its place. */
export function useBrowserValue<Value>(read: () => Value, onServer: Value): Value {
  return useSyncExternalStore(never, read, () => onServer);
}
