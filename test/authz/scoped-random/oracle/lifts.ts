import { MODELS, MODEL_NAMES, mapValues } from "../shape";
import { FALSE, TRUE, evaluate, may } from "./access";
import { foreignKeysOf, isSet } from "./tables";

// A delete must not lift a rule from a record that the caller may not update.

/** The caller, and others who differ in everything that a rule can ask. */
const everyone = (caller) =>
  [true, false].flatMap((a) =>
    [1, 2].map((number) => ({ ...caller, viewer: null, a, b: number === 1 ? a : !a, number })),
  );

const isSame = (model, left, right) => MODELS[model].key.every((column) => left[column] === right[column]);

function keepsOut(scene, model, { effect, when }, row) {
  const truth = evaluate(scene, model, when, row);
  return effect === "deny" ? truth !== FALSE : truth !== TRUE;
}

/** Whether some rule kept someone out of such a record before, and doesn't now. */
export function liftsRule(scene, named, tables) {
  const before = { ...scene.tables, leaving: named };
  return scene.policies.some(({ model, rules }) =>
    tables[model].some((now) => {
      const was = before[model].find((row) => isSame(model, row, now));
      if (may(scene, model, "view", was) && may(scene, model, "update", was)) return false;
      // Another deny rule makes up for the lifted one only on a record that has lost a link.
      const isCut = foreignKeysOf(model).some(([name]) => isSet(model, was, name) && !isSet(model, now, name));
      const isDenied = (action, caller) =>
        isCut &&
        rules.some(
          (one) =>
            one.effect === "deny" &&
            !one.fields &&
            one.actions.includes(action) &&
            keepsOut({ ...scene, caller, tables }, model, one, now),
        );
      const isLifted = (rule, caller) =>
        rule.actions.some((action) => action !== "create" && !isDenied(action, caller)) &&
        keepsOut({ ...scene, caller, tables: before }, model, rule, was) &&
        !keepsOut({ ...scene, caller, tables }, model, rule, now);
      return rules.some((rule) => everyone(scene.caller).some((caller) => isLifted(rule, caller)));
    }),
  );
}

/** The client judges by the rules' form as well, so it may refuse any delete that changes more than its own rows. */
export function changesOthers(scene, named, tables) {
  const sizes = (some) => mapValues(some, (rows) => rows.filter((row) => !named.includes(row)).length);
  const [before, after] = [sizes(scene.tables), sizes(tables)];
  const isCut = (model) =>
    foreignKeysOf(model).length > 0 && tables[model].some((row) => !scene.tables[model].includes(row));
  return Object.keys(before).some((name) => before[name] !== after[name]) || MODEL_NAMES.some(isCut);
}
