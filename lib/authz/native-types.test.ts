import { expect, test } from "vitest";
import { DATE_AS_TEXT } from "./native-types";
import { allow, createAuthz } from ".";

function holds(native, operator, value, cell) {
  const columns = {
    id: { type: "Int" },
    cell: { type: value instanceof Date ? "DateTime" : "String", native, nullable: true },
  };
  const policy = createAuthz()
    .withSchema({ models: { Row: { key: ["id"], uniques: {}, columns, relations: {} } } })
    .policy("Row", (row) => [allow("view", "x", row.cell[operator](value))]);
  return policy.for({}).can("view", { cell });
}

const at = (time) => new Date(`2030-01-${time}Z`);

test.each([
  ["Char", "is", "a b", "a b   ", true],
  ["Char", "is", "ab", "a b", false],
  ["Char", "is", "a", " a", false],
  ["Char", "in", ["a"], null, false],
  ["VarChar", "is", "a", "a ", false],
  ["Citext", "in", ["Ann"], "aNN", true],
  ["Citext", "is", "Ann", "Bob", false],
  ["Citext", "is", "ß", "SS", false],
  ["Uuid", "is", "{0199AAAA-BBBB}", "0199aaaabbbb", true],
  ["Uuid", "is", "0199aaaa", "0199aaab", false],
  ["Date", "lt", at("02T12:00"), at("02T00:00"), false],
  ["Date", "lt", at("02T12:00"), at("01T00:00"), true],
  ["Date", "is", at("02T12:00"), at("02T00:00"), true],
  ["Time", "gt", at("02T12:00"), new Date("1970-01-01T13:00Z"), true],
  ["Timetz", "gt", at("02T12:00"), new Date("1970-01-01T11:00Z"), false],
  [DATE_AS_TEXT, "lt", at("02T12:00"), at("02T00:00"), true],
  [DATE_AS_TEXT, "lt", at("02T12:00"), at("01T23:59:59.999"), true],
])("in memory, a %s column: %s %j, of %j, is %s", (native, operator, value, cell, expected) => {
  expect(holds(native, operator, value, cell)).toBe(expected);
});
