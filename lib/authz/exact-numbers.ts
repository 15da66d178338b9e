// BigInt and Decimal values. A bound rule holds them as text, which Prisma accepts and JSON can hold, and they are
// compared digit by digit.

/** Prisma's Decimal. The core doesn't import it. */
export interface DecimalLike {
  toFixed(): string;
  isInteger(): boolean;
}

/** What the generator records for a `Decimal` on SQLite, which stores it as a float. */
export const DECIMAL_AS_FLOAT = "DecimalAsFloat";

const PLAIN = /^(-?)0*(\d+?)(?:\.(?=\d)(\d*?)0*)?$/;

/** A number in its shortest plain form, such as "-12.5". Undefined for anything else. */
export function digitsOf(value: unknown): string | undefined {
  const isDecimal = value instanceof Object && "toFixed" in value;
  if (!isDecimal && !["string", "number", "bigint"].includes(typeof value)) return undefined;
  // A larger number has lost digits already.
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) return undefined;
  const [, sign, whole, fraction] = PLAIN.exec(isDecimal ? (value as DecimalLike).toFixed() : String(value)) ?? [];
  if (whole === undefined) return undefined;
  const digits = fraction ? `${whole}.${fraction}` : whole;
  return digits === "0" ? digits : `${sign}${digits}`;
}

/** The same for a value that fits a BigInt column. Prisma would reject any other. */
export function integerDigitsOf(value: unknown): string | undefined {
  const digits = digitsOf(value);
  if (digits === undefined || digits.includes(".")) return undefined;
  return BigInt.asIntN(64, BigInt(digits)) === BigInt(digits) ? digits : undefined;
}

/** Below, at or above zero, as `left` is less than, equal to or greater than `right`. */
export function compareDigits(left: string, right: string): number {
  const [[leftWhole, leftFraction = ""], [rightWhole, rightFraction = ""]] = [left.split("."), right.split(".")];
  const places = Math.max(leftFraction.length, rightFraction.length);
  const scaled = (whole: unknown, fraction: string): bigint => BigInt(String(whole) + fraction.padEnd(places, "0"));
  return Number(scaled(leftWhole, leftFraction) - scaled(rightWhole, rightFraction));
}
