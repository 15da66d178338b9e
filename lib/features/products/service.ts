import type { Subject } from "@/lib/access";
import { withoutTemporaryRoles } from "@/lib/access/temporary";
import { type Caller, idOf } from "@/lib/auth/caller";
import { searchText } from "@/lib/base/search";
import type { Product } from "@/lib/db";
import type { Call } from "@/lib/endpoints/endpoint";
import { NEXT_VERSION, changeAccess, write } from "@/lib/endpoints/write";
import { records } from "../records";
import { scoped } from "../scoped";
import { productPolicy } from "./policy";
import type { NewProduct, ProductChanges, ProductItem } from "./schema";

const include = { category: { select: { name: true } } } as const;

export const productRecords = records(productPolicy, {
  include,
  draft: (caller) => ({ creatorId: caller.id }),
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
    // `categoryId` comes from the body. The scoped client answers 400 unless it names a category that the caller may view.
    const data = { ...input, orgId: caller.orgId, creatorId: idOf(caller), search: searchText(input.name) };
    const product = await scoped(caller).product.create({ data, include });
    return productRecords.written(caller, product);
  });
}

export function updateProduct(caller: Caller, { id, version, input }: Call<ProductChanges>): Promise<ProductItem> {
  return write(caller, async (caller) => {
    const restoring = input.archived === false && Object.keys(input).length === 1;
    const action = restoring && (await productRecords.find(caller, id))?.archived ? "restore" : "update";

    const stored = await productRecords.require(caller, action, { id, version });
    const after = { ...stored, ...input };

    const save = async (caller: Caller): Promise<ProductItem> => {
      const data = { ...input, search: searchText(after.name), ...NEXT_VERSION };
      // The scoped client also checks the updated row, or an editor could move a product to a category they can't edit.
      const product = await scoped(caller).product.update({ where: { id }, data, action, include });
      return productRecords.written(caller, product);
    };
    // The category decides who may edit a product and the age limit who may order it, so both are changes of access.
    const changesAccess = after.categoryId !== stored.categoryId || after.ageRestricted !== stored.ageRestricted;
    return changesAccess ? changeAccess(caller, save) : save(caller);
  });
}

/** Whether the caller could edit this product with no temporary role, and so change its category and age limit. */
export function mayChangeAccessTo(caller: Subject, product: Product): boolean {
  return productPolicy.for(withoutTemporaryRoles(caller)).can("update", product);
}

/** Whether the caller could put this product outside the categories that they hold. */
export function mayLeaveCategory(caller: Subject, product: Product): boolean {
  return mayChangeAccessTo(caller, { ...product, categoryId: null });
}

export function deleteProduct(caller: Caller, { id, version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    await productRecords.require(caller, "delete", { id, version });
    await scoped(caller).product.delete({ where: { id } });
  });
}
