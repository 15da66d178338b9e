import { prisma } from "@/lib/db/prisma";
import { orgId } from "@/lib/demo/personas";

/** The first page of acme's products, from the same queries as the guarded list, with nobody asked who they are. */
export async function unguardedList(): Promise<Response> {
  const rows = await prisma().product.findMany({
    where: { orgId: orgId.acme },
    orderBy: { id: "desc" },
    take: 26,
    include: { category: { select: { name: true } } },
  });
  const items = rows.slice(0, 25).map((row) => ({
    id: row.id,
    name: row.name,
    priceCents: row.priceCents,
    categoryId: row.categoryId,
    categoryName: row.category?.name ?? null,
    ageRestricted: row.ageRestricted,
    archived: row.archived,
    creatorId: row.creatorId,
    version: row.version,
  }));
  return Response.json({ items, next: items.at(-1)?.id });
}
