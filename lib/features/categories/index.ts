import { z } from "zod";
import { line } from "@/lib/base/input";
import { type Feature, itemOf, resource } from "@/lib/resources";
import { recordLoss } from "@/lib/writes/cascades";
import { categoryPolicy } from "./policy";

const fields = z.strictObject({ name: line(100) });

const category = resource(categoryPolicy, {
  path: "categories",
  item: itemOf({ name: z.string(), version: z.number() }, ["update", "delete"]),
  label: ({ name }) => name,
  search: ["name"],
  // Members are granted a category, and lose that grant when it is deleted.
  decidesAccess: { actions: { delete: "takes" }, fields: [], label: "Who holds a category", affects: "record" },
  beforeDelete: async (caller, { id }) => {
    const holders = { categories: { some: { categoryId: id } } };
    return { holderIds: await recordLoss(caller, { of: `category ${id}`, field: "categoryIds", value: id, holders }) };
  },
});

export const categories = {
  list: category.list(),
  read: category.read(),
  create: category.create(fields, ({ db, caller, input }) =>
    db.category.create({ data: { ...input, orgId: caller.orgId } }),
  ),
  update: category.update(fields.partial(), ({ db, id, input }) => db.category.update({ where: { id }, data: input })),
  delete: category.delete(({ db, id }) => db.category.delete({ where: { id } })),
};

export const categoryRecords = category.records;

export const categoriesFeature: Feature = {
  api: Object.values(categories),
  pages: { categories: categories.list, "categories/[id]": categories.read },
  records: [categoryRecords],
};
