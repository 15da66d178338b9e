import { parse } from "@/lib/base/input";
import { Problem } from "@/lib/base/problem";
import { allows } from "@/lib/resources/evaluator";
import { type DecisionPoint, subjectOf, typeOf } from "./decision-point";
import { type Decision, type Decisions, type Evaluation, type Evaluations, evaluation } from "./schema";

/**
 * Returns only yes or no. The deciding rule isn't named, because a name such as "archived" reveals the record's state.
 */
export async function evaluate<Subject>(
  point: DecisionPoint<Subject>,
  { subject: who, action, resource }: Evaluation,
): Promise<Decision> {
  const type = typeOf(point, resource.type);
  if (type === undefined) return unanswerable(404, "There is no such type of resource.");
  if (!type.policy.actions.includes(action.name)) {
    return unanswerable(404, `The actions on this type are: ${type.policy.actions.join(", ")}.`);
  }
  const subject = await subjectOf(point, who);
  return { decision: subject !== null && allows(type, subject, action.name, await type.find(resource)) };
}

const STOPS_AT = { execute_all: null, deny_on_first_deny: false, permit_on_first_permit: true };

/** A batch, answered in order. Without items it is a single evaluation. */
export async function evaluateAll<Subject>(
  point: DecisionPoint<Subject>,
  { evaluations: items = [], options, ...defaults }: Evaluations,
): Promise<Decisions> {
  if (items.length === 0) return evaluate(point, parse(evaluation, defaults));

  const answers: Decision[] = [];
  for (const item of items) {
    const answer = await evaluateItem(point, defaults, item);
    answers.push(answer);
    if (answer.decision === STOPS_AT[options?.evaluations_semantic ?? "execute_all"]) break;
  }
  return { evaluations: answers };
}

/** A malformed item is a denial, and leaves the others to be answered. */
async function evaluateItem<Subject>(
  point: DecisionPoint<Subject>,
  defaults: object,
  item: unknown,
): Promise<Decision> {
  const isObject = typeof item === "object" && item !== null && !Array.isArray(item);
  try {
    return await evaluate(point, parse(evaluation, isObject ? { ...defaults, ...item } : item));
  } catch (error) {
    if (error instanceof Problem && error.status === 400) return unanswerable(400, error.message);
    throw error;
  }
}

function unanswerable(status: number, message: string): Decision {
  return { decision: false, context: { error: { status, message } } };
}
