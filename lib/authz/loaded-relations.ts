import type { BoundStep, Question } from "./residual";

const ANSWERS = Symbol("answers");

interface Answered {
  readonly [ANSWERS]?: ReadonlyMap<string, boolean>;
}

/** What the database said of a row. A check then needs none of the related rows, and compares no column by itself. */
export type Answers<Asked extends Question = BoundStep> = readonly (readonly [question: Asked, holds: boolean])[];

export function withAnswers<Row extends object>(row: Row, answers: Answers<Question>): Row {
  const known = new Map((row as Answered)[ANSWERS]);
  for (const [question, holds] of answers) known.set(JSON.stringify(question), holds);
  return { ...row, [ANSWERS]: known };
}

export function answerTo(question: Question, row: object): boolean | undefined {
  return (row as Answered)[ANSWERS]?.get(JSON.stringify(question));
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
