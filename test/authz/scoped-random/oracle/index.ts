import { MODELS } from "../shape";
import { isPrivate } from "./access";
import { findFirst, findMany } from "./find";
import { nested } from "./nested";
import { RevealingSort } from "./order";
import { aggregate, count, groupBy } from "./totals";
import { create, createMany, deleteMany, deleteOne, update, updateMany } from "./write";

// The semantics of docs/scoped-client.md over rows in memory. Nothing in this folder imports from lib.

const READS = { findMany, findFirst, findUnique: findFirst, count, aggregate, groupBy };
const WRITES = { create, createMany, update, updateMany, delete: deleteOne, deleteMany };

export const UNSORTABLE = "unsortable";

/** `{ result, tables }`, or `{ refusals }`. */
export function expected(scene, { model, method, args }) {
  try {
    if (method === "upsert" || Object.keys(args.data ?? {}).some((name) => name in MODELS[model].relations)) {
      return nested(scene, { model, method, args });
    }
    if (method in WRITES) return WRITES[method](scene, model, args);
    return { result: READS[method](scene, model, args), tables: scene.tables };
  } catch (error) {
    if (error instanceof RevealingSort) return { refusals: [UNSORTABLE] };
    throw error;
  }
}

/** The client refuses a sort by the rules alone, so it may refuse one that these rows would make harmless. */
export function couldReveal(scene, { model, field }) {
  return field in MODELS[model].relations || isPrivate(scene, model, field);
}
