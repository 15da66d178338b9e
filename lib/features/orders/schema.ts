import { z } from "zod";
import { id, wholeNumber } from "@/lib/base/input";
import { itemOf } from "@/lib/resources";

const quantity = wholeNumber(1, 10_000);

export const newOrder = z.strictObject({ productId: id, quantity });
export const orderChanges = z.strictObject({ quantity }).partial();

export const orderItem = itemOf(
  {
    productId: z.string().nullable().describe("Null once the product has been deleted"),
    productName: z.string(),
    priceCents: z.number(),
    quantity: z.number(),
    ageRestricted: z.boolean(),
    status: z.string().describe("pending, approved or rejected"),
    placedById: z.string(),
    placedByName: z.string(),
    approvedById: z.string().nullable(),
    createdAt: z.string(),
    version: z.number(),
  },
  ["update", "delete", "approve", "reject"],
);
