import type { Binding } from "../authz/access";
import type { Moment } from "../authz/condition";
import { type Answers, withAnswers } from "../authz/loaded-relations";
import type { Question } from "../authz/residual";
import { type Intent, assertAllowed, assertPermitted } from "./authorize";
import { holdsForEach, withFacts } from "./decide";
import { ChangedMeanwhile } from "./errors";
import type { Model } from "./model";
import type { Prisma, Row } from "./prisma";

/** `beforeOf` gives the row that a stored one was made from. `known` gives answers that were found before the write. */
type Check = (
  stored: readonly Row[],
  beforeOf: (stored: Row) => Row,
  known?: (stored: Row) => Answers,
) => Promise<void>;

/**
 * Call this before updating permitted rows. It returns the check for afterwards, which holds them to `changed`.
 *
 * The check before the update took it on trust that a `changes()` in an allow rule would come true. So that check is
 * made again too, of the rows as they were. Otherwise the rule would let in an update that makes some other change.
 */
export async function checkAfterUpdate(
  prisma: Prisma,
  model: Model,
  changed: Binding,
  intent: Intent,
  rows: readonly Row[],
): Promise<Check> {
  if (!model.policy.rulesOf(intent.action).some((rule) => rule.whenChanged)) {
    return (stored, _, known) => assertPermitted(prisma, model, changed, intent, stored, known);
  }
  const earlier = model.access.knowingChange();
  const questions = [earlier, changed].flatMap((access) => access.questions(intent.action));
  const plain = earlier.questions(intent.action).filter((question) => momentOf(question) === undefined);
  const answered = await withFacts(prisma, model, rows, plain);
  const was = await answersAt("before", prisma, model, rows, questions);
  const past = new Map(rows.map((row, at) => [row, { row: answered[at] ?? row, answers: was.get(row) ?? [] }]));

  return async (stored, beforeOf, known = () => []) => {
    const answers = await answersAt("after", prisma, model, stored, questions);
    for (const [row, now] of answers) {
      const before = past.get(beforeOf(row));
      if (before === undefined) throw new ChangedMeanwhile();
      answers.set(row, [...now, ...before.answers]);
      assertAllowed(earlier, intent, withAnswers(before.row, [...now, ...before.answers]));
    }
    await assertPermitted(prisma, model, changed, intent, stored, (row) => [
      ...known(row),
      ...(answers.get(row) ?? []),
    ]);
  };
}

function momentOf(question: Question): Moment | undefined {
  return question.kind === "compare" ? question.moment : undefined;
}

/** Asks rows, as they are now, the questions about one moment. */
async function answersAt(
  moment: Moment,
  prisma: Prisma,
  model: Model,
  rows: readonly Row[],
  questions: readonly Question[],
): Promise<Map<Row, Answers<Question>>> {
  const asked = questions.filter((question) => momentOf(question) === moment);
  const results = await holdsForEach(
    prisma,
    model,
    rows,
    asked.map((question) => ({ ...question, moment: undefined })),
  );
  return new Map(
    rows.map((row, at) => [row, asked.map((question, index) => [question, results[index]?.[at] === true])]),
  );
}
