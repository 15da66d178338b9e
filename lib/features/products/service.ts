import type { Subject } from "@/lib/access";
import { recordChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { invalid } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import { type Product, db } from "@/lib/db";
import { authorize } from "@/lib/endpoints/authorize";
import type { Call } from "@/lib/endpoints/endpoint";
import { records } from "@/lib/service/records";
import { NEXT_VERSION, write } from "@/lib/endpoints/write";
import { categoryRecords } from "../categories/service";
import { productPolicy } from "./policy";
import type { NewProduct, ProductChanges, ProductItem } from "./schema";

export const productRecords = records({
  policy: productPolicy,
  load: (query) => db().product.findMany({ ...query, include: { category: { select: { name: true } } } }),
  count: (query) => db().product.count(query),
  label: (product) => product.name,
  show: ({ name, priceCents, categoryId, category, ageRestricted, archived, creatorId, version }) => ({
    name,
    priceCents,
    categoryId,
    categoryName: category?.name ?? null,
    ageRestricted,
    archived,
    creatorId,
    version,
  }),
});

export function createProduct(caller: Caller, { input }: Call<NewProduct>): Promise<ProductItem> {
  return write(caller, async (caller) => {
    const data = { categoryId: null, archived: false, ...input, orgId: caller.orgId, creatorId: idOf(caller) };
    authorize(caller, productPolicy, "create", data);
    await checkCategory(caller, input.categoryId);
    const { id } = await db().product.create({ data: { ...data, search: searchText(input.name) } });
    await recordChange(caller, "product.create", id);
    return productRecords.written(caller, id);
  });
}

export function updateProduct(caller: Caller, { id, version, input }: Call<ProductChanges>): Promise<ProductItem> {
  return write(caller, async (caller) => {
    const restoring = input.archived === false && Object.keys(input).length === 1;
    const action = restoring && (await productRecords.find(caller, id))?.archived ? "restore" : "update";

    // #region before-and-after
    const before = await productRecords.require(caller, action, { id, version });
    await checkCategory(caller, input.categoryId);
    // The rule must hold for the result too, or an editor could move a product out of their own reach.
    // Archiving is the one change that is meant to end further edits.
    const after = { ...before, ...input, archived: before.archived };
    authorize(caller, productPolicy, action, after);
    // #endregion

    await db().product.update({ where: { id }, data: { ...input, search: searchText(after.name), ...NEXT_VERSION } });
    await recordChange(caller, `product.${action}`, id, input);
    return productRecords.written(caller, id);
  });
}

/** Whether the caller could still edit this product outside the categories that they hold. */
export function mayLeaveCategory(caller: Subject, product: Product): boolean {
  return productPolicy.for(caller).can("update", { ...product, categoryId: null });
}

export function deleteProduct(caller: Caller, { id, version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    await productRecords.require(caller, "delete", { id, version });
    await db().product.delete({ where: { id } });
    await recordChange(caller, "product.delete", id);
  });
}

// #region id-in-body
/** An id in a body is looked up as one in a path is. A foreign key alone would take another organization's. */
async function checkCategory(caller: Caller, id: string | null | undefined): Promise<void> {
  if (id && !(await categoryRecords.find(caller, id))) throw invalid("categoryId", "There is no such category.");
}
// #endregion
