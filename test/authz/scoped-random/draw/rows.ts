import fc from "fast-check";
import { MODELS, mapValues } from "../shape";
import { cell, listOf, record, value } from "./basics";

/** One row for each of `fixed`, with its other columns drawn. */
function table(model, fixed) {
  const row = record(mapValues(MODELS[model].columns, (_, column) => cell(model, column)));
  return listOf(row, fixed.length).map((rows) => rows.map((drawn, at) => ({ ...drawn, ...fixed[at] })));
}

const numbered = (model) => MODELS[model].columns.id.values.map((id) => ({ id }));
const folders = [1, 2].flatMap((orgId) => MODELS.Folder.columns.name.values.map((name) => ({ orgId, name })));
const people = numbered("Person").map(({ id }) => ({ id, code: `p${id}` }));
const holders = fc.shuffledSubarray(people, { minLength: 3, maxLength: 3 });
const link = record({ Note: value("Note", "id"), Tag: value("Tag", "id") });

/** Each model's rows, and the pairs in the many-to-many relation. */
export const tables = record({
  Person: table("Person", people),
  Card: fc
    .tuple(table("Card", numbered("Card")), holders)
    .map(([cards, held]) => cards.map((card, at) => ({ ...card, personCode: held[at].code }))),
  Folder: table("Folder", folders),
  Tag: table("Tag", numbered("Tag")),
  Note: table("Note", numbered("Note")),
  links: fc.uniqueArray(link, { minLength: 8, maxLength: 14, selector: JSON.stringify }),
});
