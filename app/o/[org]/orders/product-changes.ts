import type { OrderItem } from "@/lib/features/orders/schema";

/** What has happened to a pending order's product since it was placed, which its approver should know. */
export function changesToProduct({ status, productId, productNow, ageRestricted }: OrderItem): string[] {
  if (status !== "pending") return [];
  if (productId === null) return ["deleted"];
  return [
    ...(productNow?.archived ? ["archived"] : []),
    ...(productNow?.ageRestricted && !ageRestricted ? ["marked 18+"] : []),
  ];
}
