import type { ReactNode } from "react";
import { CanLink } from "@/components/controls";
import { Pager } from "@/components/listing";
import { RuleSummary } from "@/components/rule-summary";
import { Card, Screen } from "@/components/screen";
import { Table } from "@/components/table";
import { DecisionBadge, Paths } from "@/components/why";
import { ExplanationTree } from "@/lib/authz-next";
import { Problem } from "@/lib/base/problem";
import { catalog } from "@/lib/features/catalog";
import type { Choice } from "@/lib/features/choices/schema";
import { explorer, explorerPage } from "@/lib/features/explorer";
import { readQuestion } from "@/lib/features/explorer/inspect";
import type { Ability, Decision } from "@/lib/features/explorer/schema";
import { page } from "@/lib/guards";
import { explainUse, limitAt, readingEndpoints } from "@/lib/resources";
import { Question } from "./question";

const plain = (values: readonly string[]): Choice[] => values.map((value) => ({ value, label: value }));

export default page(explorerPage, async ({ caller, query, load, pickerOptions, may, linkTo }) => {
  const types = catalog.records.map(({ policy }) => policy.type);
  const { policy, type, action, recordId, find, cursor, ...asked } = readQuestion(query, catalog);
  const ownId = caller.member ? caller.id : null;
  const persons = await pickerOptions("people", { current: asked.personId ?? ownId });
  const personId = asked.personId ?? ownId ?? persons.choices[0]?.value;

  const limit = limitAt(readingEndpoints(catalog, policy), caller);
  const records = await pickerOptions("records", { about: type, current: recordId, search: find });
  const decision = personId && (await load(explorer.decision, { personId, type, action, recordId }).catch(refusalOnly));
  const able =
    recordId !== undefined && may(explorer.whoCan) && (await load(explorer.whoCan, { type, recordId, cursor }));
  const { actions } = policy;

  return (
    <Screen
      title="Access explorer"
      lead="Ask the live policies what anyone may do. You can pick only records that you may see yourself."
      actions={
        <CanLink
          decision={explainUse(caller, explorer.matrix)}
          label="Endpoint × role matrix"
          href={linkTo("admin/access/matrix")}
        />
      }
    >
      <Question
        picks={[
          { name: "personId", label: "Person", value: personId, ...persons },
          { name: "type", label: "Type", value: type, choices: plain(types) },
          { name: "action", label: "Action", value: action, choices: plain(actions) },
          {
            name: "recordId",
            label: "Record",
            value: recordId,
            none: "Some record",
            ...records,
          },
        ]}
      />
      {limit && <p className="text-sm text-muted">No record of this type is offered. {limit.reason}</p>}
      {decision instanceof Problem && (
        <p className="card text-muted">This is not answered for you. {decision.message}</p>
      )}
      {decision && !(decision instanceof Problem) && (
        <Answer
          decision={decision}
          name={persons.choices.find(({ value }) => value === personId)?.label ?? "this person"}
        />
      )}
      {able && (
        <section aria-label="Who can" className="space-y-3">
          <h2>
            Who can do what to this {type} ({able.total})
          </h2>
          <Table
            name="who can"
            rows={able.items}
            empty="Nobody may do anything to it."
            columns={[
              { label: "Member", cell: ({ name }) => name },
              ...actions
                .filter((one) => one !== "create")
                .map((one) => ({
                  label: one,
                  cell: ({ actions: answers }: Ability) =>
                    answers[one] ? <DecisionBadge explanation={answers[one]} /> : "withheld",
                })),
            ]}
          />
          <Pager query={query} next={able.next} />
        </section>
      )}
    </Screen>
  );
});

/** A question that the caller may not ask leaves the form in place, for them to ask another. */
function refusalOnly(error: unknown): Problem {
  if (error instanceof Problem && error.status === 403) return error;
  throw error;
}

function Answer({ decision: { summary, explanation, filter }, name }: { decision: Decision; name: string }): ReactNode {
  return (
    <div className="grid items-start gap-6 xl:grid-cols-2">
      <Card title="Decision" lead={`“You” is ${name}.`}>
        <p>
          <DecisionBadge explanation={explanation} />
        </p>
        <p>{explanation.reason}</p>
        <Paths explanation={explanation} />
        <div className="rounded-lg bg-canvas p-3 text-sm">
          <RuleSummary clauses={summary} />
        </div>
        <ExplanationTree explanation={explanation} sharedRules />
      </Card>
      <Card title="Prisma filter" lead="The same rule, as the database is asked it.">
        <pre tabIndex={0} className="max-h-[32rem] overflow-auto rounded-lg bg-canvas p-3 text-xs">
          {JSON.stringify(filter, null, 2)}
        </pre>
      </Card>
    </div>
  );
}
