import { readFileSync } from "node:fs";
import { filesIn } from "../launch/stamp";
import { inRoot } from "../paths";

/** Each recipe has a folder here, laid out as in an app. `base` has what the reader's app already has. */
export const IN_YOUR_APP = "examples/in-your-app";

/** The order in which a reader adds them. */
const ORDER = [/^prisma\//, /-policy\./, /^lib\/(?!guards)/, /^lib\//, /^app\//, /./];

/** The text of each file in a recipe's folder, by its path in the app. */
export function filesOf(id: string): Map<string, string> {
  const folder = `${IN_YOUR_APP}/${id}`;
  const rank = (file: string): number => ORDER.findIndex((pattern) => pattern.test(file));
  const files = filesIn(folder).map((file) => file.slice(folder.length + 1));
  return new Map(
    files
      .sort((left, right) => rank(left) - rank(right))
      .map((file) => [file, readFileSync(inRoot(folder, file), "utf8")]),
  );
}

export function isTest(file: string): boolean {
  return file.endsWith(".test.ts");
}

/** The test with an access table. A recipe that has one opens in the playground. */
export function tableTestIn(files: ReadonlyMap<string, string>): string | undefined {
  return [...files.keys()].find((file) => file.endsWith("-policy.test.ts"));
}
