import { MODELS, MODEL_NAMES, outsideKey } from "../shape";
import { inView } from "./access";
import { shown } from "./find";
import { isSound, replacing, without } from "./tables";

/** All that the caller may view, as text. */
function viewOf(scene) {
  const rows = MODEL_NAMES.map((model) => inView(scene, model).map((row) => shown(scene, model, row, {})));
  const isInView = (link) =>
    Object.entries(link).every(([end, id]) => rows[MODEL_NAMES.indexOf(end)].some((row) => row.id === id));
  return JSON.stringify([rows, scene.tables.links.filter(isInView)]);
}

/** Tables that look the same to the caller. They take from `other` each cell that they can, and lose some hidden rows. */
export function disguised(scene, other) {
  const view = viewOf(scene);
  let { tables } = scene;
  const attempt = (next) => {
    if (isSound(next) && viewOf({ ...scene, tables: next }) === view) tables = next;
  };

  for (const model of MODEL_NAMES) {
    for (const [at, source] of other[model].entries()) {
      for (const column of outsideKey(model).filter((name) => source[name] !== tables[model][at][name])) {
        attempt(replacing(tables, model, (row, index) => (index === at ? { ...row, [column]: source[column] } : row)));
      }
    }
  }
  for (const link of scene.tables.links) attempt({ ...tables, links: tables.links.filter((one) => one !== link) });
  for (const model of MODEL_NAMES) {
    for (const { id } of MODELS[model].key.length === 1 ? other[model].filter(({ level }) => level === 0) : []) {
      attempt(
        without(
          tables,
          model,
          tables[model].filter((row) => row.id === id),
        ),
      );
    }
  }
  return tables;
}
