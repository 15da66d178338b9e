import { type Feature, NAME, byAmount, byLabel, hasWord, pagesOf, resource } from "@/lib/resources";
import { handOverToOrders, outdatePendingOrders } from "./orders";
import { productPolicy } from "./policy";
import { newProduct, productChanges, productItem } from "./schema";

const product = resource(productPolicy, {
  path: "products",
  item: productItem,
  include: { category: NAME },
  show: ({ category }) => ({ categoryName: category?.name ?? null }),
  label: ({ name }) => name,
  draft: (caller) => ({ creatorId: caller.id }),
  search: ["name"],
  // The category decides who may edit a product, and the age limit who may order it.
  decidesAccess: {
    fields: ["categoryId", "ageRestricted"],
    label: "Who may edit or order a product",
    affects: "record",
  },
  beforeDelete: (_caller, deleted) => handOverToOrders(deleted),
  afterWrite: async ({ before, after }) => {
    if (!before || !after) return;
    if (before.ageRestricted !== after.ageRestricted || before.archived !== after.archived)
      await outdatePendingOrders(after);
  },
});

export const products = {
  list: product.list({
    searchAlso: (word) => [
      { category: hasWord(word) },
      ...byLabel(word, {
        archived: { archived: true },
        "on sale": { archived: false },
        "18+": { ageRestricted: true },
      }),
      ...byAmount(word, "priceCents"),
    ],
  }),
  read: product.read(),
  // `categoryId` comes from the body. `db` answers 400 unless it names a category that the caller may view.
  create: product.create(newProduct, ({ db, caller, input }) =>
    db.product.create({ data: { ...input, orgId: caller.orgId, creatorId: caller.id } }),
  ),
  update: product.update(
    productChanges,
    ({ db, id, input, version, record }) => {
      const restores = record.archived && input.archived === false && Object.keys(input).length === 1;
      // `db` also checks the updated row, or an editor could move a product to a category that they can't edit.
      return db.product.update({ action: restores ? "restore" : "update", where: { id }, data: input, version });
    },
    { checksItself: true },
  ),
  delete: product.delete(({ db, id }) => db.product.delete({ where: { id } })),
};

export const productRecords = product.records;

export const productsFeature: Feature = {
  api: Object.values(products),
  pages: pagesOf("products", products),
  records: [productRecords],
};
