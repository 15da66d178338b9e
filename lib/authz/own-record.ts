import type { Condition, TermSource } from "./condition";
import type { Rule } from "./rule";

/** The records whose callbacks are running: a policy's own, and each related record on the way down from it. */
const enclosing = new Set<TermSource>();

/**
 * Runs a callback that writes conditions about one record, and throws if it used another record's terms. A term holds
 * only a name, so in `doc.shares.some(() => doc.status.is("draft"))` it would test the share's status.
 */
export function aboutRecord<Result>(
  record: TermSource,
  write: () => Result,
  conditionsIn: (result: Result) => readonly Condition<never>[],
): Result {
  enclosing.add(record);
  try {
    const result = write();
    for (const condition of conditionsIn(result)) assertAbout(record, condition);
    return result;
  } finally {
    enclosing.delete(record);
  }
}

/** The same for the callback that gives a policy's rules. */
export function rulesAbout<Subject>(
  record: TermSource,
  write: (record: TermSource) => readonly Rule<Subject>[],
): readonly Rule<Subject>[] {
  return aboutRecord(
    record,
    () => write(record),
    (rules) => rules.map((rule) => rule.whenChanged ?? rule.when),
  );
}

function assertAbout(record: TermSource, condition: Condition<never>): void {
  if (condition.kind === "not") return assertAbout(record, condition.of);
  if (condition.kind === "all" || condition.kind === "any") {
    for (const part of condition.of) assertAbout(record, part);
    return;
  }
  if (condition.kind !== "compare" && condition.kind !== "step") return;
  const { source = record } = condition;
  // A condition that was kept from a finished callback can be used again on the same model.
  if (source === record || (source.model === record.model && !enclosing.has(source))) return;
  const name = condition.kind === "compare" ? condition.column : condition.relation;
  throw new TypeError(
    `A rule uses "${name}" of one record in a condition on another. Inside some(), matches() or orAnyAncestor(), ` +
      "use only the record that the callback is given. Put the other condition beside it, with all() or any().",
  );
}
