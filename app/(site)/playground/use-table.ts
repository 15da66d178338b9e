import { useEffect, useRef, useState } from "react";
import type { Opened } from "@/lib/playground/link";
import type { Fault, Report } from "@/lib/playground/report";
import { type Runner, createRunner } from "./runner";

const PAUSE_MS = 200;

export interface Table {
  /** The last table of this example that could be made. */
  readonly report?: Report;
  readonly fault?: Fault;
  /** The code has changed since. */
  readonly isStale: boolean;
}

/** The access table for some code, which follows it after each pause in typing. */
export function useTable(opened: Opened): Table {
  const [latest, setLatest] = useState<{ job: Opened; report?: Report; fault?: Fault }>();
  const runner = useRef<Runner>(null);

  useEffect(() => {
    const own = createRunner((job, { report, fault }) =>
      setLatest((last) => ({
        job,
        fault,
        report: report ?? (last?.job.example === job.example ? last.report : undefined),
      })),
    );
    runner.current = own;
    return () => own.stop();
  }, []);

  useEffect(() => {
    const timer = setTimeout(() => runner.current?.run(opened), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [opened]);

  if (latest?.job.example !== opened.example) return { isStale: true };
  return { report: latest.report, fault: latest.fault, isStale: latest.job !== opened };
}
