import { expect, test } from "vitest";
import { rowTerms } from "./columns";

test("a misspelt declaration throws, rather than passing for a required column", () => {
  expect(() => rowTerms({ ownerId: "nullible" })).toThrow('Declare "ownerId" as "required" or "nullable".');
  expect(Object.keys(rowTerms({ ownerId: "nullable", rank: "required" }))).toEqual(["ownerId", "rank"]);
});
