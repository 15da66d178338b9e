import { expect, test } from "vitest";
import { searchText } from "./search";

const finds = (query, ...stored) => searchText(...stored).includes(searchText(query));

test.each([
  ["WIDGET", "Blue widget"],
  ["Tomas", "Tomás Silva"],
  ["Tomás", "Tomas"],
  ["nguyen", "Nguyễn"],
  ["soren lodz", "Søren Łódź"],
  ["o'neil", "O’Neil"],
  ["αθηνα", "Αθήνα"],
  ["محمد", "مُحَمَّد"],
  ["tent\u200b", "Tent"],
  ["école", "ÉCOLE"],
  ["e\u0301cole", "École"],
  ["москва", "МОСКВА"],
  ["strasse", "Straße"],
  ["straße", "STRAẞE"],
  ["οδος", "ΟΔΟΣΤΡΩΜΑ"],
  ["istanbul", "İstanbul"],
  ["İZMİR", "izmir"],
  ["DIYARBAKIR", "Diyarbakır"],
  ["ａｂｃ", "ABC"],
  ["🔑", "Spare 🔑"],
  ["50%", "Save 50% now"],
  ["a_b\\", "A_B\\C"],
])("%j finds %j", (query, stored) => {
  expect(finds(query, stored)).toBe(true);
});

test("no LIKE wildcard or escape survives, and each stays distinct", () => {
  expect(searchText("%_\\％＿＼")).not.toMatch(/[%_\\]/);
  expect([finds("a%b", "a_b"), finds("a%b", "ab"), finds("a_b", "a b")]).toEqual([false, false, false]);
});

test("a match does not run from one part into the next, and an absent part adds nothing", () => {
  expect([finds("two", "one", null, "two"), finds("one two", "one", "two"), finds("null", "one", null)]).toEqual([
    true,
    false,
    false,
  ]);
});

test("marks that make another letter are kept", () => {
  expect([finds("か", "が"), finds("कम", "काम"), finds("하", "한")]).toEqual([false, false, false]);
});
