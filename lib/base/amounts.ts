import { dropInvisible } from "./invisible";

export type Reading<Value> = { readonly value: Value } | { readonly error: string };

/** Before the digits or after them. Dropping it from between them would read `12$50` as 1,250. */
const CURRENCY = /(?<=^[-+(]? ?)(US\$|USD|\$) ?| ?(US\$|USD|\$)(?=\)?$)/i;
/** Three digits or more after a mark that cannot be separating thousands, as in `0.125` or `1,234.567`. */
const TOO_PRECISE = /^((0?|\d{4,})[.,]\d{3,}|\d+[.,]\d{4,}|\d+(,\d{3})+\.\d{3,})$/;

const NOT_AN_AMOUNT = { error: "Write an amount such as 1,234.50." };

/** Reads `$1,234.50`, `85,000`, `1.234,50`, `1 234` or `(12.00)` as cents. `1.234` could be two amounts and is refused. */
export function readAmount(typed: string): Reading<number> {
  const text = dropInvisible(typed).normalize("NFKC").trim().replace(/[−–]/g, "-");
  if (/[€£¥₹]/.test(text)) return { error: "Amounts are in US dollars." };

  const signed = text.replace(CURRENCY, "").replace(/^\((.*)\)$/, "-$1");
  const digits = signed.replace(/^[-+]\s*/, "");
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(digits)) {
    return {
      error: `"${text}" could mean thousands or a fraction. Write ${digits.replace(".", "")}, or use two decimals.`,
    };
  }
  if (TOO_PRECISE.test(digits)) return { error: "Write an amount with at most two decimals." };

  const [, units = "", point, decimals = ""] = /^(.*?)(?:([.,])(\d{1,2}))?$/.exec(digits) ?? [];
  const count = units === "" && point ? 0 : ungroup(units, point);
  if (count === undefined) return NOT_AN_AMOUNT;
  const cents = count * 100 + Number(decimals.padEnd(2, "0"));
  return { value: signed.startsWith("-") ? 0 - cents : cents };
}

/** Reads `1200`, `1,200` or `1 200`. */
export function readWholeNumber(typed: string): Reading<number> {
  const value = ungroup(dropInvisible(typed).normalize("NFKC").trim(), ".");
  return value === undefined ? { error: "Write a whole number, such as 12." } : { value };
}

/** Digits, perhaps in groups of three (or the Indian two), split by anything but the decimal point. */
function ungroup(text: string, point: string | undefined): number | undefined {
  const match = /^(?:\d{1,15}|[1-9]\d{0,2}([., '’])(?:\d{2,3}\1){0,4}\d{3})$/.exec(text);
  return match && (match[1] === undefined || match[1] !== point) ? Number(text.replace(/\D/g, "")) : undefined;
}

const DOLLARS = new Intl.NumberFormat("en-US", { style: "currency", currency: "USD" });

export function formatAmount(cents: number): string {
  return DOLLARS.format(cents / 100);
}
