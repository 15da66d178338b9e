import { recordChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { searchText } from "@/lib/base/search";
import { db } from "@/lib/db";
import { authorize } from "@/lib/endpoints/authorize";
import type { Call } from "@/lib/endpoints/endpoint";
import { records } from "@/lib/service/records";
import { withAny } from "@/lib/endpoints/with-any";
import { NEXT_VERSION, changeAccess, write } from "@/lib/endpoints/write";
import { recordLoss } from "@/lib/features/delegation/losses";
import { categoryPolicy } from "./policy";
import type { CategoryItem, NewCategory } from "./schema";

export const categoryRecords = records({
  policy: categoryPolicy,
  load: async (query) =>
    withAny("products", await db().category.findMany({ ...query }), (some) => db().category.findMany(some)),
  count: (query) => db().category.count(query),
  label: (category) => category.name,
  show: ({ name, version }) => ({ name, version }),
});

export function createCategory(caller: Caller, { input }: Call<NewCategory>): Promise<CategoryItem> {
  return write(caller, async (caller) => {
    const data = { ...input, orgId: caller.orgId, search: searchText(input.name) };
    authorize(caller, categoryPolicy, "create", { ...data, products: [] });
    const { id } = await db().category.create({ data });
    await recordChange(caller, "category.create", id);
    return categoryRecords.written(caller, id);
  });
}

export function updateCategory(
  caller: Caller,
  { id, version, input }: Call<Partial<NewCategory>>,
): Promise<CategoryItem> {
  return write(caller, async (caller) => {
    const { name } = { ...(await categoryRecords.require(caller, "update", { id, version })), ...input };
    await db().category.update({ where: { id }, data: { name, search: searchText(name), ...NEXT_VERSION } });
    await recordChange(caller, "category.update", id, input);
    return categoryRecords.written(caller, id);
  });
}

export function deleteCategory(caller: Caller, { id, version }: Call): Promise<void> {
  return changeAccess(caller, async (caller) => {
    await categoryRecords.require(caller, "delete", { id, version });
    const holders = { categories: { some: { categoryId: id } } };
    await recordLoss(caller, { of: `category ${id}`, field: "categoryIds", value: id, holders });
    await db().category.delete({ where: { id } });
    await recordChange(caller, "category.delete", id);
  });
}
