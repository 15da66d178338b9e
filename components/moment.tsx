"use client";

import type { ReactNode } from "react";
import { isTimeZone } from "@/lib/base/time-zones";
import { useBrowserValue } from "./use-browser-value";

/** The browser's time zone. It is UTC on the server, and so in a browser without JavaScript. */
function useTimeZone(): string {
  return useBrowserValue(browserTimeZone, "UTC");
}

let zone: string | undefined;

function browserTimeZone(): string {
  zone ??= [new Intl.DateTimeFormat().resolvedOptions().timeZone].find((name) => name && isTimeZone(name)) ?? "UTC";
  return zone;
}

const DAY = { day: "numeric", month: "short", year: "numeric" } as const;
const MINUTE = { ...DAY, hour: "2-digit", minute: "2-digit", timeZoneName: "short" } as const;

/** A point in time, in the viewer's time zone. A day of the calendar, such as a birth date, is not one: see `formatDay`. */
export function Moment({ at, dayOnly }: { at: string; dayOnly?: boolean }): ReactNode {
  const timeZone = useTimeZone();
  const format = (options: Intl.DateTimeFormatOptions): string =>
    new Date(at).toLocaleString("en-GB", { ...options, timeZone });
  return (
    // Node and the browser may punctuate a date differently.
    <time
      key={timeZone}
      dateTime={at}
      title={dayOnly ? format(MINUTE) : undefined}
      className="whitespace-nowrap"
      suppressHydrationWarning
    >
      {format(dayOnly ? DAY : MINUTE)}
    </time>
  );
}

/** Tells the server which time zone a form's days are in. */
export function TimeZoneInput({ name = "timeZone" }: { name?: string }): ReactNode {
  return <input type="hidden" name={name} value={useTimeZone()} />;
}
