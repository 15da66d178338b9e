import type { Caller } from "@/lib/access";
import { formatAmount } from "@/lib/base/amounts";
import { groupBy, inBatches } from "@/lib/base/lists";
import type { Order } from "@/lib/db/prisma";
import { NAME, mayUse } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { products } from "../products";

type Sold = Pick<Order, "productId" | "productName" | "priceCents">;

/**
 * A label for the product of each order: its present name, or else the one on the order. Namesakes also get their
 * category and price, and a number if those are the same too.
 */
export async function soldProductLabels(caller: Caller, sold: readonly Sold[]): Promise<string[]> {
  const ids = mayUse(caller, products.list) ? sold.flatMap(({ productId }) => productId ?? []) : [];
  const found = await inBatches(ids, (some) =>
    dbFor(caller).product.findMany({ where: { id: { in: some } }, include: { category: NAME } }),
  );
  const byId = new Map(found.map((product) => [product.id, product]));
  const described = sold.map(({ productId, productName, priceCents }) => {
    const product = byId.get(productId ?? "");
    const details = [
      productId === null ? "deleted" : product?.category?.name,
      formatAmount(product?.priceCents ?? priceCents),
    ];
    return { name: product?.name ?? productName, details: details.filter(Boolean).join(", ") };
  });

  const byName = groupBy(described, ({ name }) => name);
  return described.map((one) => {
    const namesakes = byName.get(one.name) ?? [];
    const alike = namesakes.filter(({ details }) => details === one.details);
    if (namesakes.length === 1) return one.name;
    return `${one.name} (${one.details}${alike.length > 1 ? `, no. ${alike.indexOf(one) + 1}` : ""})`;
  });
}
