import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { clientFor } from "./client";
import { schema, sorted, store, stored } from "./database";
import { OPERATIONS, drawNested, operationsIn } from "./draw/nested";
import { inView } from "./oracle/access";
import { related } from "./oracle/tables";
import { expectOutcome, forEachScene, randomNumbers, tally } from "./property";
import { MODELS, MODEL_NAMES, relationsOf } from "./shape";

const ALWAYS = { kind: "fact", name: "always" };

/**
 * A nested write needs several permissions at once, which random policies seldom give. So most policies get a wide
 * allow, and keep their denies. Some also get a rule on a link, or let a foreign key point at a hidden record.
 */
function forNestedWrites(policy, random) {
  const { model, rules } = policy;
  const when = rules[random(rules.length)].when;
  const links = relationsOf(model).flatMap(([name, { from }]) => (from.length === 0 ? name : []));
  const added = [
    random(4) > 0 && { effect: "allow", actions: ["create", "update", "delete"], when: ALWAYS },
    random(2) > 0 && { effect: "allow", actions: ["view"], when: ALWAYS },
    links.length > 0 && random(2) > 0 && { effect: "allow", actions: ["update"], when: ALWAYS, fields: links },
    links.length > 0 &&
      random(4) === 0 && { effect: "deny", actions: [random(2) ? "create" : "update"], when, fields: links },
  ];
  const mayPointAtHidden = relationsOf(model).flatMap(([name, { points }]) => (points && random(4) === 0 ? name : []));
  return { ...policy, mayPointAtHidden, rules: [...rules, ...added.filter(Boolean)] };
}

test("every nested write agrees with the oracle, and a refused one changes nothing", async () => {
  const { note, expectAtLeast } = tally();
  await forEachScene(randomNumbers, async (drawn, random) => {
    const scene = { ...drawn, policies: drawn.policies.map((policy) => forNestedWrites(policy, random)) };
    await store(scene.tables);
    const send = clientFor(scene);
    let { tables } = scene;
    for (let turn = 0; turn < 15; turn++) {
      const before = tables;
      // Mostly the records that are in view, or hardly any write would pass.
      const rows = Object.fromEntries(
        MODEL_NAMES.map((model) => [model, random(4) > 0 ? inView({ ...scene, tables }, model) : tables[model]]),
      );
      const linked = (model, row, name) => related(before, model, row, name);
      const query = drawNested(
        schema,
        { ...rows, linked },
        random,
        (model, column) => MODELS[model].columns[column].values,
      );
      const outcome = await send(query);
      tables = expectOutcome({ ...scene, tables }, query, outcome);
      expect(await stored(), JSON.stringify(query)).toEqual(sorted(tables));
      note(outcome.refusal ?? (isDeepStrictEqual(before, tables) ? "idle" : "done"));
      for (const operation of operationsIn(query.args)) note(operation, outcome.refusal === undefined);
    }
  });
  expectAtLeast({
    done: 200,
    400: 50,
    403: 50,
    404: 50,
    409: 5,
    ...Object.fromEntries(OPERATIONS.map((one) => [one, 3])),
  });
});
