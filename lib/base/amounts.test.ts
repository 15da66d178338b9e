import { expect, test } from "vitest";
import { formatAmount, readAmount, readWholeNumber } from "./amounts";

test.each([
  ["12", 1200],
  ["12.5", 1250],
  ["85,000", 8_500_000],
  ["$85,000", 8_500_000],
  ["-1,234", -123_400],
  ["\u202a$12.50\u202c", 1250],
  ["12,50", 1250],
  [".99", 99],
  ["19.99", 1999],
  ["0", 0],
  ["-0.00", 0],
  [" $1,234.50 ", 123450],
  ["1.234,50", 123450],
  ["1 234", 123400],
  ["1\u202f234,50", 123450],
  ["1’234.50", 123450],
  ["1,234,567", 123456700],
  ["12,34,567.00", 123456700],
  ["12 usd", 1200],
  ["US$ 12", 1200],
  ["12US$", 1200],
  ["＄１２．５０", 1250],
  ["-$12", -1200],
  ["$-12", -1200],
  ["−12", -1200],
  ["($12.00)", -1200],
])("%j is read as %i cents", (typed, value) => {
  expect(readAmount(typed)).toEqual({ value });
});

test.each(["0.125", "0,125", ".125", "1234.567", "1,234.567"])(
  "%j has too many decimals, and is not taken for thousands",
  (typed) => {
    expect(readAmount(typed)).toEqual({ error: "Write an amount with at most two decimals." });
  },
);

test.each(["1.234", "$1.234", "85.000"])("%j is refused as ambiguous", (typed) => {
  expect(readAmount(typed).error).toContain(`"${typed}" could mean thousands or a fraction`);
});

test.each([
  "",
  "$",
  "-",
  "twelve",
  "1e3",
  "0x10",
  "1,23,4",
  "1,234,56",
  "1.2345",
  "1 2",
  "--1",
  "(-1)",
  "12$50",
  "12 USD 50",
  "9".repeat(16),
])("%j is not an amount", (typed) => {
  expect(readAmount(typed)).toEqual({ error: expect.stringContaining("Write an amount") });
});

test("another currency is refused rather than taken for dollars", () => {
  expect(readAmount("€12").error).toContain("US dollars");
});

test.each(["1200", "1,200", " 1 200 ", "１２００"])("%j is the whole number 1200", (typed) => {
  expect(readWholeNumber(typed)).toEqual({ value: 1200 });
});

test.each(["", "1.200", "1.5", "1,5", "-1", "1e3"])("%j is not a whole number", (typed) => {
  expect(readWholeNumber(typed)).toHaveProperty("error");
});

test.each([0, 5, -1999, 123400, 2_000_000_000])("%i cents, once shown, can be typed back", (value) => {
  expect(readAmount(formatAmount(value))).toEqual({ value });
});
