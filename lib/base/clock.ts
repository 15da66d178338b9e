import { processWide } from "./process-wide";

/** A test replaces `read`, from inside the process. No setting, header or cookie can. */
export const clock = processWide("clock", () => ({ read: (): Date => new Date() }));

/** A request reads this once, when it resolves its caller. Every decision after that uses `caller.now`. */
export function readClock(): Date {
  return clock.read();
}

export function minutesAfter(moment: Date, minutes: number): Date {
  return new Date(moment.getTime() + minutes * 60_000);
}
