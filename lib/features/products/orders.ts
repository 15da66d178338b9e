import { NEXT_VERSION, type Product, prisma } from "@/lib/db/prisma";

// What a change to a product means for its orders. Whoever edits a product may be unable to view those, so this uses the
// unscoped client.

/** Raises their versions, so that an approver whose page doesn't show the change gets a 412. */
export async function outdatePendingOrders({ id: productId }: Product): Promise<void> {
  await prisma().order.updateMany({ where: { productId, status: "pending" }, data: NEXT_VERSION });
}

/** Orders outlive their product. They keep its id for reports, and pending ones its age limit for their approval. */
export async function handOverToOrders({ id: productId, ageRestricted }: Product): Promise<void> {
  await prisma().order.updateMany({
    where: { productId, status: "pending" },
    data: { ageRestricted, ...NEXT_VERSION },
  });
  await prisma().order.updateMany({ where: { productId }, data: { productId: null, deletedProductId: productId } });
}
