/** One way of doing a table's work. */
export interface Contender {
  readonly name: string;
  /** Does the work this many times. It returns something that depends on the work, so that none is optimized away. */
  readonly run: (times: number) => unknown;
}

export interface Measurement {
  readonly name: string;
  /** Nanoseconds for one piece of work, in each round. Round n of every contender ran back to back. */
  readonly samples: readonly number[];
}

export interface Schedule {
  readonly rounds: number;
  /** About how long each contender runs in each round. */
  readonly sliceMs: number;
  /** Work is asked for in multiples of this, such as one pass over all the inputs. */
  readonly step: number;
}

const USUAL: Schedule = { rounds: 21, sliceMs: 50, step: 1 };

/** Times the contenders in turns, starting each round with the next one, so that noise falls on all alike. */
export async function measure(
  contenders: readonly Contender[],
  options: Partial<Schedule> = {},
): Promise<Measurement[]> {
  const schedule = { ...USUAL, ...options };
  const entries = [];
  for (const contender of contenders) {
    entries.push({ contender, times: await warmUp(contender, schedule), samples: [] as number[] });
  }
  for (let round = 0; round < schedule.rounds; round++) {
    const first = round % entries.length;
    for (const { contender, times, samples } of [...entries.slice(first), ...entries.slice(0, first)]) {
      samples.push(((await elapsedMs(contender, times)) * 1e6) / times);
    }
  }
  return entries.map(({ contender, samples }) => ({ name: contender.name, samples }));
}

/** Runs a contender until it is compiled and warm, and returns how much work fills a slice. */
async function warmUp(contender: Contender, { sliceMs, step }: Schedule): Promise<number> {
  let times = step;
  for (let spent = 0; spent < sliceMs * 6;) {
    const elapsed = await elapsedMs(contender, times);
    spent += elapsed;
    times = Math.ceil((times * Math.min(4, sliceMs / elapsed)) / step) * step;
  }
  return times;
}

async function elapsedMs(contender: Contender, times: number): Promise<number> {
  const start = performance.now();
  await contender.run(times);
  return performance.now() - start;
}

/** The value that this share of the samples lies below: 0.5 is the median. */
export function quantile(samples: readonly number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.round((samples.length - 1) * share)] ?? NaN;
}

/** How many times as long one contender took as another: the median of that ratio over the rounds. */
export function ratio(of: Measurement, to: Measurement): number {
  return quantile(
    of.samples.map((sample, round) => sample / (to.samples[round] ?? NaN)),
    0.5,
  );
}
