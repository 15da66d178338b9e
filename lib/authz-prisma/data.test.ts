import { expect, test } from "vitest";
import { storedValues } from "./data";

test("a value is known by the form in which Prisma gives it back", () => {
  const columns = {
    uuid: { type: "String", native: "Uuid" },
    text: { type: "String" },
    big: { type: "BigInt" },
    list: { type: "List" },
  };
  const given = { uuid: "AB", text: "AB", big: 5, list: { set: [1] } };
  expect(storedValues({ facts: { columns } }, given)).toEqual({ uuid: "ab", text: "AB", big: 5n, list: [1] });
});
