import type { BoundStep } from "./residual";

const ANSWERS = Symbol("answers");

/** What the database said of a row's relations, so that a check needs none of the related rows. */
export type Answers = readonly (readonly [question: BoundStep, holds: boolean])[];

export function withAnswers<Row extends object>(row: Row, answers: Answers): Row {
  return { ...row, [ANSWERS]: new Map(answers.map(([question, holds]) => [JSON.stringify(question), holds])) };
}

export function answerTo(question: BoundStep, row: object): boolean | undefined {
  return (row as { [ANSWERS]?: Map<string, boolean> })[ANSWERS]?.get(JSON.stringify(question));
}

// A deny on "has comments" would pass if it were asked of a list from which comments were hidden.
const filtered = new WeakSet<object>();

/** Marks a list that may lack rows, or a row whose null relation may stand for a hidden record. */
export function markFilteredForDisplay(listOrRow: object): void {
  filtered.add(listOrRow);
}

export function isFilteredForDisplay(listOrRow: object): boolean {
  return filtered.has(listOrRow);
}
