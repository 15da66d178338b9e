import { type Measurement, quantile, ratio } from "./measure";

/** What a benchmark found. Any table can be one, whether or not it holds timings. */
export interface Table {
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly targets: readonly Target[];
}

export interface Target {
  readonly text: string;
  readonly met: boolean;
  /** It is reported like a target, but missing it doesn't fail the run. */
  readonly isAim?: boolean;
}

export function aim(target: Target): Target {
  return { ...target, isAim: true };
}

/** Timings beside each other. The first is the one that the rest are compared with. */
export function timings(title: string, measurements: readonly Measurement[], targets: readonly Target[] = []): Table {
  const [base] = measurements;
  if (base === undefined) throw new RangeError("A table needs at least one measurement.");
  const rows = measurements.map((one) => [one.name, ...spread(one), `${figure(ratio(one, base))}×`]);
  return { title, header: ["", "median", "middle half", `time against ${base.name}`], rows, targets };
}

/** The same work on little data and on much. */
export interface Growth {
  readonly name: string;
  readonly small: Measurement;
  readonly large: Measurement;
}

/** How each piece of work slows as its data grows, with the target that none slows by more than `factor`. */
export function growth(title: string, work: readonly Growth[], factor: number): Table {
  const slowing = ({ small, large }: Growth): number => ratio(large, small);
  const worst = Math.max(...work.map(slowing));
  return {
    title,
    header: ["", work[0]?.small.name ?? "", "middle half", work[0]?.large.name ?? "", "middle half", "ratio"],
    rows: work.map((one) => [one.name, ...spread(one.small), ...spread(one.large), `${figure(slowing(one))}×`]),
    targets: [{ text: `at most ${factor}× the time: ${figure(worst)}× at worst`, met: worst <= factor }],
  };
}

function spread({ samples }: Measurement): [median: string, middleHalf: string] {
  const at = (share: number): string => duration(quantile(samples, share));
  return [at(0.5), `${at(0.25)} to ${at(0.75)}`];
}

/** The target that the first measurement is at least `factor` times as fast as the one named. */
export function fasterThan(measurements: readonly Measurement[], name: string, factor: number): Target {
  const [base, peer] = firstAnd(measurements, name);
  const reached = ratio(peer, base);
  return { text: `${factor}× as fast as ${name}: ${figure(reached)}×`, met: reached >= factor };
}

/** The target that the first measurement takes at most `factor` times as long as the one named. */
export function atMost(measurements: readonly Measurement[], name: string, factor: number): Target {
  const reached = ratio(...firstAnd(measurements, name));
  return { text: `at most ${factor}× the time of ${name}: ${figure(reached)}×`, met: reached <= factor };
}

function firstAnd(measurements: readonly Measurement[], name: string): [first: Measurement, named: Measurement] {
  const [first] = measurements;
  const named = measurements.find((measurement) => measurement.name === name);
  if (first === undefined || named === undefined) throw new RangeError(`Nothing named ${name} was measured.`);
  return [first, named];
}

export function toMarkdown({ title, header, rows, targets }: Table): string {
  const widths = header.map((_, at) => Math.max(...[header, ...rows].map((row) => row[at]?.length ?? 0)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join(" | ")} |`;
  const grid = [header, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
  const verdicts = targets.map(({ text, met, isAim }) =>
    isAim ? `Aim ${met ? "met" : "not met"}, ${text}` : `Target ${met ? "met" : "MISSED"}, ${text}`,
  );
  return [`## ${title}`, grid, ...verdicts].join("\n\n");
}

export function duration(nanoseconds: number): string {
  if (nanoseconds < 1e3) return `${figure(nanoseconds)} ns`;
  return nanoseconds < 1e6 ? `${figure(nanoseconds / 1e3)} µs` : `${figure(nanoseconds / 1e6)} ms`;
}

export function figure(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}
