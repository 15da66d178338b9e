import { FormCard } from "@/components/form/form-card";
import { Badge, Card, Screen } from "@/components/screen";
import { Table } from "@/components/table";
import { FEATURES, type Feature, PLANS, PLAN_NAMES, type Plan, includesFeature } from "@/lib/access/plans";
import { orgPlan } from "@/lib/features/plan";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { changePlan } from "./actions";

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const COMPARISON = [
  { name: "Seats", on: (plan: Plan): string => String(PLANS[plan].seats ?? "No limit") },
  ...Object.entries(FEATURES).map(([feature, name]) => ({
    name: capitalized(name),
    on: (plan: Plan): string => (includesFeature(plan, feature as Feature) ? "Yes" : "No"),
  })),
];

export default page(orgPlan.read, async ({ caller, params, load }) => {
  const { plan, usage } = await load(orgPlan.read);
  const { used, invited, limit } = usage.members;
  return (
    <Screen
      narrow
      title="Plan"
      lead={`${caller.org.name} is on the ${plan} plan. Only the platform’s superuser changes that.`}
    >
      <Card title="Seats" lead="Each member who isn’t suspended takes one, and so does each pending invitation.">
        <p className="flex flex-wrap items-center gap-2">
          <strong>{limit === null ? `${used} used, with no limit` : `${used} of ${limit} used`}</strong>
          {invited > 0 && <span className="text-muted">({invited} by invitation)</span>}
          {limit !== null && used >= limit && <Badge tone="warn">{used > limit ? "over the limit" : "full"}</Badge>}
        </p>
        {limit !== null && <progress aria-label="Seats used" value={used} max={limit} className="meter" />}
        {limit !== null && used > limit && (
          <p className="text-sm text-muted">
            Everyone keeps their access. Nobody can be added until there is a free seat.
          </p>
        )}
      </Card>
      <Table
        name="plans"
        rows={COMPARISON}
        empty="There are no plans."
        columns={[
          { label: "Includes", cell: ({ name }) => name },
          ...PLAN_NAMES.map((name) => ({
            label: name === plan ? `${capitalized(name)} (yours)` : capitalized(name),
            cell: ({ on }: (typeof COMPARISON)[number]) => (name === plan ? <strong>{on(name)}</strong> : on(name)),
          })),
        ]}
      />
      <FormCard
        title="Change the plan"
        decision={explainUse(caller, orgPlan.update)}
        action={changePlan}
        params={params}
        submit="Save"
        fields={[
          {
            name: "plan",
            label: "Plan",
            type: "select",
            value: plan,
            choices: PLAN_NAMES.map((value) => ({ value, label: capitalized(value) })),
            hint: "A smaller plan deletes nothing. It only stops more from being added.",
          },
        ]}
      />
    </Screen>
  );
});
