import os from "node:os";
import { type Table, toMarkdown } from "./table";

/** Every benchmark, by the name that `npm run bench -- <name>` takes. Each is loaded only when asked for. */
const BENCHMARKS = new Map<string, () => Promise<{ run(): Promise<readonly Table[]> }>>([
  ["decision", () => import("./decision")],
  ["request", () => import("./request")],
  ["scoped", () => import("./scoped-client")],
  ["zenstack", () => import("./against-zenstack")],
  ["counts", () => import("./counts")],
  ["rows", () => import("./many-rows")],
  ["http", () => import("./http")],
  ["page", () => import("./page")],
  ["lists", () => import("./lists")],
  ["trees", () => import("./trees")],
  ["explorer", () => import("./explorer")],
  ["organizations", () => import("./organizations")],
  ["move", () => import("./move-data")],
  ["memory", () => import("./memory")],
]);

const asked = process.argv.slice(2);
const stray = asked.find((name) => !BENCHMARKS.has(name));
if (stray !== undefined) {
  console.error(`There is no benchmark "${stray}". Choose from: ${[...BENCHMARKS.keys()].join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model ?? os.arch()}`);
for (const [name, load] of BENCHMARKS) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  for (const table of await (await load()).run()) {
    console.log(`\n${toMarkdown(table)}`);
    if (table.targets.some(({ met, isAim }) => !met && !isAim)) process.exitCode = 1;
  }
}
