import { type SchemaColumnTerms, isComparable, schemaColumnTerms } from "./column-terms";
import { type Column, conditionOn, followTerms } from "./columns";
import { type Condition, type Residual, type Scalar, type TermSource, described, leavesOf, not } from "./condition";
import { phrase } from "./english";
import type { Rule } from "./rule";
import {
  type HierarchyFacts,
  type ModelName,
  type RelationFacts,
  type RelationsOf,
  type RowOf,
  type Schema,
  factsOf,
  relationAt,
} from "./schema";

/** What a rule needs of the policy that it refers to. */
interface RelatedPolicy<Subject, Model, Action extends string> {
  readonly model: Model;
  readonly actions: readonly Action[];
  readonly computed: readonly string[];
  rulesOf(action: NoInfer<Action>): readonly Rule<Subject>[];
  bind(subject: Subject): { referral(action: string, whenUnknown: boolean): Residual };
}

type Refer<Subject, Model> = <Action extends string>(
  policy: RelatedPolicy<Subject, Model, Action>,
  action: NoInfer<Action>,
) => Condition<Subject>;

type Follow<Subject, S extends Schema, Model> = (
  where: (row: Terms<Subject, S, Model>) => Condition<Subject>,
) => Condition<Subject>;

type RelationTerms<Subject, S extends Schema, Relation extends RelationFacts> = Relation["cardinality"] extends "many"
  ? {
      some: Follow<Subject, S, Relation["model"]>;
      isNotEmpty(): Condition<Subject>;
      /** That policy allows the action on at least one of the related records. */
      someAllows: Refer<Subject, Relation["model"]>;
    }
  : {
      matches: Follow<Subject, S, Relation["model"]>;
      /** That policy allows the action on the related record, by its allows and its denies. */
      allows: Refer<Subject, Relation["model"]>;
    };

export type ColumnTerms<Subject, Row> = {
  readonly [Name in keyof Row as [Row[Name]] extends [Scalar | null] ? Name : never]: Column<Subject, Row[Name]>;
};

/** The row that rules are written with: `post.authorId.is(me.id)`, `comment.post.allows(postPolicy, "view")`. */
export type Terms<Subject, S extends Schema, Model> = SchemaColumnTerms<Subject, RowOf<S, Model>> & {
  readonly [Name in keyof RelationsOf<S, Model>]: RelationTerms<Subject, S, RelationsOf<S, Model>[Name]>;
} & HierarchyTerms<Subject, S, Model>;

type HierarchyTerms<Subject, S extends Schema, Model> = S["models"][Model & ModelName<S>] extends { hierarchy: object }
  ? {
      /** This record or one above it, however far up, meets the condition. */
      orAnyAncestor: Follow<Subject, S, Model>;
      /** This record or one below it, however far down, meets the condition. */
      orAnyDescendant: Follow<Subject, S, Model>;
    }
  : unknown;

export function schemaTerms(schema: Schema, model: string, source?: TermSource): object {
  const { columns, relations, hierarchy } = factsOf(schema, model);
  const comparable = Object.entries(columns).filter(([, facts]) => isComparable(facts));
  return Object.fromEntries([
    ...comparable.map(([column, facts]) => [column, schemaColumnTerms({ model, column, facts, source })]),
    ...Object.entries(relations).map(([name, facts]) => [name, relationTerms(schema, name, facts, source)]),
    ...Object.entries(hierarchy ? hierarchyTerms(schema, model, hierarchy, source) : {}),
  ]) as object;
}

/** Two steps, whatever the depth: to a row's paths, and from each path to the row at its other end. */
function hierarchyTerms(schema: Schema, model: string, tree: HierarchyFacts, source?: TermSource): object {
  const along = (paths: string, end: string, side: string, where: Where): Condition<unknown> => {
    const asked = conditionOn({ model }, (other) => schemaTerms(schema, model, other), where);
    const toEnd = { kind: "step", relation: end, cardinality: "one", where: asked } as const;
    const toPaths = { kind: "step", relation: paths, cardinality: "many", source, where: toEnd } as const;
    const negative = `for it and every one ${side} it, ${phrase(not(asked), true)}`;
    return described(`for it or one ${side} it, ${phrase(asked, true)}`, toPaths, negative);
  };
  return {
    orAnyAncestor: (where: Where) => along(tree.ancestors, "ancestor", "above", where),
    orAnyDescendant: (where: Where) =>
      along(relationAt(schema, tree.paths, "ancestor").back, "descendant", "below", where),
  };
}

type Where = (row: object) => Condition<unknown>;

function relationTerms(
  schema: Schema,
  relation: string,
  { model, cardinality }: RelationFacts,
  source?: TermSource,
): object {
  const refer: Refer<unknown, string> = (policy, action) => {
    if (policy.model !== model)
      throw new TypeError(`"${relation}" leads to ${model}, so it takes a policy of ${model}.`);
    const rules = policy.rulesOf(action);
    const conditions = rules.map((rule) => rule.when);
    const denies = rules.filter((rule) => rule.effect === "deny").map((rule) => rule.when);
    const leaves = conditions.flatMap(leavesOf);
    if (leaves.some((leaf) => leaf.kind === "compare" && policy.computed.includes(leaf.column))) {
      throw new TypeError(`The rules for "${action}" on ${model} read a computed fact, so no rule can refer to them.`);
    }
    const bind = (subject: unknown, whenUnknown: boolean): Residual =>
      policy.bind(subject).referral(action, whenUnknown);
    return {
      kind: "step",
      relation,
      cardinality,
      source,
      where: { kind: "referral", action, conditions, denies, bind },
    };
  };
  return {
    ...followTerms(relation, cardinality, (target) => schemaTerms(schema, model, target), source, model),
    [cardinality === "many" ? "someAllows" : "allows"]: refer,
  };
}
