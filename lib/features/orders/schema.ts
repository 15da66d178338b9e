import { z } from "zod";
import { cents, id, wholeNumber } from "@/lib/base/input";
import { itemOf, listQuery } from "@/lib/resources";

export const MAX_QUANTITY = 10_000;

const quantity = wholeNumber(1, MAX_QUANTITY);

const expectedPriceCents = cents()
  .optional()
  .describe("The unit price that the buyer saw. If the order would be at another, the answer is 409");

export const ORDER_STATUSES = ["pending", "approved", "rejected"] as const;

export const ordersQuery = listQuery.extend({ status: z.enum(ORDER_STATUSES).optional() });

export const newOrder = z.strictObject({ productId: id, quantity, expectedPriceCents });
export const orderChanges = z.strictObject({ quantity, expectedPriceCents }).partial();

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
    rejectedById: z.string().nullable(),
    productNow: z
      .object({ priceCents: z.number(), ageRestricted: z.boolean(), archived: z.boolean() })
      .nullable()
      .describe("The product as it is today. Null if it has been deleted, or the caller may not view it"),
    createdAt: z.string(),
    version: z.number(),
  },
  ["update", "delete", "approve", "reject"],
);

export type OrderItem = z.infer<typeof orderItem>;
