import { noteTime } from "@/scripts/commands/test-times";

/** Charges each test with its worker's time since the last one ended, so that hooks, servers and builds count too. */
export default class TimesReporter {
  #began;
  #lastEnd = new Map();

  printsToStdio = () => false;

  onBegin() {
    this.#began = performance.now();
  }

  onTestEnd({ parent }, { parallelIndex, status }) {
    if (status === "skipped") return;
    const now = performance.now();
    noteTime(fileOf(parent), now - (this.#lastEnd.get(parallelIndex) ?? this.#began));
    this.#lastEnd.set(parallelIndex, now);
  }
}

const fileOf = (suite) => (suite.type === "file" ? suite.location.file : fileOf(suite.parent));
