import type { Where } from "@/lib/authz";
import { readAmount } from "@/lib/base/amounts";
import { LIMITS } from "@/lib/base/limits";
import { byLabel, hasWord } from "@/lib/resources";
import { MAX_QUANTITY, ORDER_STATUSES } from "./schema";

/** Where a word may be in the list of orders, beside the product's name. */
export function otherColumns(word: string): Where[] {
  return [
    { placedBy: hasWord(word) },
    ...byLabel(word, Object.fromEntries(ORDER_STATUSES.map((status) => [status, { status }]))),
    // The list calls an order "3 × Trail tent".
    ...(/^\d{1,5}$/.test(word) ? [{ quantity: Number(word) }] : word === "×" ? [{ quantity: { gt: 0 } }] : []),
    ...byTotal(word),
  ];
}

/** A total isn't stored, so this lists each quantity and price that make the amount. */
function byTotal(word: string): Where[] {
  const amount = readAmount(word);
  if ("error" in amount || amount.value <= 0) return [];
  const quantities = Array.from({ length: MAX_QUANTITY }, (_, at) => at + 1);
  return quantities
    .map((quantity) => ({ quantity, priceCents: amount.value / quantity }))
    .filter(({ priceCents }) => Number.isInteger(priceCents) && priceCents <= LIMITS.cents);
}
