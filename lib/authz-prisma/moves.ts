import type { Answers } from "../authz/loaded-relations";
import type { BoundStep } from "../authz/residual";
import { unextended } from "./client";
import { holdsFor } from "./decide";
import { textOf } from "./filter";
import { answersFromTargets, assertTargetInView, columnsOf } from "./foreign-keys";
import { type Model, readable } from "./model";
import type { Prisma, Row } from "./prisma";
import { changedMeanwhile } from "./written";

// An update that sets a foreign key moves rows from one related record to another. `values` are the new keys.

/** Throws a 400 if a row is about to point at a record that the caller may not view. */
export async function assertMovesInView(
  prisma: Prisma,
  model: Model,
  rows: readonly Row[],
  relations: readonly string[],
  values: Row,
): Promise<void> {
  for (const relation of relations) {
    const columns = columnsOf(model, [relation]);
    // A form may send back a value that it showed, so an unchanged value is accepted if the caller may read it.
    // Accepting a hidden value as unchanged would confirm a guess.
    const isShown = await holdsFor(unextended(prisma), model, rows, readable(model, columns, model.view));
    const drafts = new Map<string, Row>();
    for (const [index, row] of rows.entries()) {
      const draft = { ...row, ...values };
      const target = textOf(draft, columns);
      if (!isShown[index] || target !== textOf(row, columns)) drafts.set(target, draft);
    }
    for (const draft of drafts.values()) await assertTargetInView(prisma, model, relation, draft);
  }
}

/**
 * Evaluates the relation steps against the record that each row is about to point at. Returns a function that gives
 * those results for a stored row, leaving out relations whose target did not change. Otherwise, setting a foreign key
 * to its current value would hide the update from a rule that leads back to the row.
 */
export async function answersBeforeMoves(
  prisma: Prisma,
  model: Model,
  rows: readonly Row[],
  steps: readonly BoundStep[],
  values: Row,
): Promise<(stored: Row) => Answers> {
  const { key } = model.facts;
  const targetOf = (row: Row, step: BoundStep): string => textOf(row, columnsOf(model, [step.relation]));
  const byTargets = new Map<string, Answers>();
  const byRow = new Map<string, { before: Row; answers: Answers }>();
  for (const before of rows) {
    const draft = { ...before, ...values };
    const targets = steps.map((step) => targetOf(draft, step)).join();
    const answers = byTargets.get(targets) ?? (await answersFromTargets(prisma, model, draft, steps));
    byTargets.set(targets, answers);
    byRow.set(textOf(draft, key), { before, answers });
  }
  return (stored) => {
    const move = byRow.get(textOf(stored, key));
    if (move === undefined) throw changedMeanwhile();
    const { before, answers } = move;
    return answers.filter(([step]) => targetOf(stored, step) !== targetOf(before, step));
  };
}
