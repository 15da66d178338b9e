import type { Prisma, PrismaClient } from "@/lib/db/prisma";

// Every contender enforces these rules, within the caller's organization:
// - You may view a product that is not archived, or that you created.
// - You may update a product that you created, unless it is archived.
// - You may view an order that you placed, if you may view its product. You may also update it then.

export interface Caller {
  readonly id: string;
  readonly orgId: string;
}

/** One way of enforcing the rules. Each call starts from a caller, as a request does. */
export interface Enforcer {
  readonly name: string;
  list(caller: Caller): Promise<unknown>;
  /** Each product has its orders, or the first few of them, and a count of them all. */
  listWithOrders(caller: Caller, take?: number): Promise<unknown>;
  rename(caller: Caller, id: string, name: string): Promise<unknown>;
  /** Changes an order's quantity. Only the contenders that are timed on this have it. */
  reorder?(caller: Caller, id: string, quantity: number): Promise<unknown>;
}

export const PAGE = { orderBy: { id: "desc" }, take: 25 } as const;
const ORDERS = { select: { id: true, quantity: true }, orderBy: { id: "asc" } } as const;

export function firstOrders(take: number | undefined): typeof ORDERS & { readonly take?: number } {
  return take === undefined ? ORDERS : { ...ORDERS, take };
}

const ORGS = ["org-0", "org-1"];
const USERS = ["user-0", "user-1", "user-2", "user-3"];

export const CALLERS: readonly Caller[] = ORGS.flatMap((orgId) => USERS.map((id) => ({ id, orgId })));

/** The caller who is timed. */
export const CALLER: Caller = { id: "user-1", orgId: "org-0" };

const numbered = (kind: string, n: number): string => `${kind}-${String(n).padStart(5, "0")}`;

/** One in five is another organization's, and one in seven is archived. */
export const PRODUCTS = Array.from({ length: 2000 }, (_, n) => ({
  id: numbered("product", n),
  orgId: n % 5 === 0 ? "org-1" : "org-0",
  creatorId: `user-${n % USERS.length}`,
  archived: n % 7 === 0,
  name: `Product ${n}`,
  priceCents: n,
  search: "",
}));

/** Five orders for each product, so that each person has placed one or two of them. */
export const ALL_ORDERS = PRODUCTS.flatMap((product) => Array.from({ length: 5 }, () => product)).map(orderOf);

export function orderOf(
  product: (typeof PRODUCTS)[number],
  n: number,
): Prisma.OrderCreateManyInput & { id: string; productId: string } {
  return {
    id: numbered("order", n),
    orgId: product.orgId,
    placedById: `user-${n % USERS.length}`,
    productId: product.id,
    productName: product.name,
    priceCents: product.priceCents,
    ageRestricted: false,
    quantity: 1,
    search: "",
  };
}

export async function fill(prisma: PrismaClient): Promise<void> {
  await prisma.organization.createMany({ data: ORGS.map((id) => ({ id, slug: id, name: id })) });
  await prisma.user.createMany({ data: USERS.map((id) => ({ id, name: id, search: "", emailSearch: "" })) });
  await prisma.product.createMany({ data: PRODUCTS });
  await prisma.order.createMany({ data: ALL_ORDERS });
}
