import { z } from "zod";
import { cents, id, line } from "@/lib/base/input";
import { itemOf } from "@/lib/resources";

const fields = {
  name: line(200),
  priceCents: cents(),
  categoryId: id.nullable(),
  ageRestricted: z.boolean(),
  archived: z.boolean(),
};

export const newProduct = z.strictObject(fields).partial({ categoryId: true, ageRestricted: true, archived: true });
export const productChanges = z.strictObject(fields).partial();

export const productItem = itemOf(
  {
    name: z.string(),
    priceCents: z.number(),
    categoryId: z.string().nullable(),
    categoryName: z.string().nullable(),
    ageRestricted: z.boolean(),
    archived: z.boolean(),
    creatorId: z.string(),
    version: z.number(),
  },
  ["update", "restore", "delete"],
);

export type ProductItem = z.infer<typeof productItem>;
