import { line } from "@/lib/base/input";
import type { Feature } from "@/lib/endpoints/endpoint";
import { recordLoss } from "../delegation/losses";
import { simpleFeature } from "../simple-feature";
import { categoryPolicy } from "./policy";

const { endpoints, records, feature } = simpleFeature("categories", categoryPolicy, {
  fields: { name: line(100) },
  beforeDelete: (caller, id) => {
    const holders = { categories: { some: { categoryId: id } } };
    return recordLoss(caller, { of: `category ${id}`, field: "categoryIds", value: id, holders });
  },
});

export const categories = endpoints;
export const categoryRecords = records;

export const categoriesFeature: Feature = {
  ...feature,
  pages: { categories: categories.list, "categories/[id]": categories.read },
};
