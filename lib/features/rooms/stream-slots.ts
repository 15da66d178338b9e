import { LIMITS } from "@/lib/base/limits";
import { tooMany } from "@/lib/base/problem";
import { processWide } from "@/lib/base/process-wide";

const open = processWide("streams", () => new Set<{ readonly userId: string }>());

/** Takes one of this process's stream slots, and returns the function that releases it. */
export function takeStreamSlot(userId: string): () => void {
  if (open.size >= LIMITS.streamsPerProcess) throw tooMany("The server has too many open streams.", 5);
  if ([...open].filter((slot) => slot.userId === userId).length >= LIMITS.streamsPerUser) {
    throw tooMany(`One person may have ${LIMITS.streamsPerUser} streams open. Close one first.`, 5);
  }
  const slot = { userId };
  open.add(slot);
  return () => void open.delete(slot);
}
