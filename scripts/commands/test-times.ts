import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ROOT, inRoot } from "../paths";

const SHOWN = 10;

/** Adds to a test file's time. The reporters in test/times call this, from the runners' processes. */
export function noteTime(file: string, milliseconds: number): void {
  const record = process.env.KEYWARD_TEST_TIMES;
  if (record) appendFileSync(record, `${JSON.stringify([path.relative(ROOT, file), milliseconds])}\n`);
}

/**
 * Runs some tests, which `work` must give its argument as KEYWARD_TEST_TIMES. It then writes every file's time to
 * reports/times/<name>.txt, and prints the longest.
 */
export async function withTimes(name: string, work: (notes: string) => Promise<void>): Promise<void> {
  const record = inRoot("reports/times", `${name}.txt`);
  const notes = `${record}.${String(process.pid)}`;
  mkdirSync(path.dirname(record), { recursive: true });
  writeFileSync(notes, "");
  try {
    await work(notes);
    const lines = longestFirst(readFileSync(notes, "utf8"));
    writeFileSync(record, lines.map((line) => `${line}\n`).join(""));
    console.log(
      [`The slowest files, of those in ${path.relative(ROOT, record)}:`, ...lines.slice(0, SHOWN)].join("\n"),
    );
  } finally {
    rmSync(notes);
  }
}

function longestFirst(notes: string): string[] {
  const totals = new Map<string, number>();
  for (const note of notes.split("\n").filter(Boolean)) {
    const [file, milliseconds] = JSON.parse(note) as [string, number];
    totals.set(file, (totals.get(file) ?? 0) + milliseconds);
  }
  return [...totals]
    .sort(([, left], [, right]) => right - left)
    .map(([file, milliseconds]) => `${(milliseconds / 1000).toFixed(1).padStart(7)} s  ${file}`);
}
