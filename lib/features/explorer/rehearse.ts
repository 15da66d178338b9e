import { setImmediate as letOthersRun, setTimeout as sleep } from "node:timers/promises";
import { dryRun } from "@/lib/db/prisma";

const TURN_MS = 50;
const PAUSE_MS = 25;

/** Reads one thing for each item, from the database as a change would leave it. It throws whatever the change does. */
export type Rehearse = <Item, Result>(
  items: readonly Item[],
  read: (item: Item) => Result | Promise<Result>,
) => Promise<Result[]>;

/**
 * Makes the real change, reads, and rolls back. That holds the organization's lock, and on SQLite the only connection,
 * so a long read is done in turns. Each turn makes the change again, and other requests go ahead between turns.
 */
export function rehearsalOf(change: () => Promise<unknown>): Rehearse {
  return async <Item, Result>(items: readonly Item[], read: (item: Item) => Result | Promise<Result>) => {
    const results: Result[] = [];
    const takeTurn = async (): Promise<void> => {
      const start = performance.now();
      await change();
      // Reading for at least as long as the change took keeps the repeats from outweighing the work.
      const until = performance.now() + Math.max(TURN_MS, performance.now() - start);
      for (const item of items.slice(results.length)) {
        results.push(await read(item));
        if (performance.now() > until) return;
      }
    };
    await dryRun(takeTurn);
    while (results.length < items.length) await sleep(PAUSE_MS).then(() => dryRun(takeTurn));
    return results;
  };
}

/** The same reads with no change. SQLite answers without a pause, so they would otherwise hold up new requests. */
export const asStored: Rehearse = async (items, read) => {
  const results = [];
  for (const item of items) results.push(await letOthersRun().then(() => read(item)));
  return results;
};
