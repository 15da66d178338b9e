import { expect, test } from "vitest";
import { branchesOf } from "./branches";

const [a, b, c, d] = [{ a: 1 }, { b: 1 }, { c: 1 }, { d: 1 }];

test.each([
  ["a plain condition is one branch", a, [[a]]],
  ["nested ANDs are one branch", { AND: [a, { AND: [b, c] }] }, [[a, b, c]]],
  ["nested ORs are a branch each", { OR: [a, { OR: [b, c] }] }, [[a], [b], [c]]],
  [
    "what stands beside an OR, such as the tenant or a deny, is in every branch",
    { AND: [a, { OR: [b, { AND: [c, d] }] }] },
    [
      [a, b],
      [a, c, d],
    ],
  ],
  [
    "only the first OR is split, so that branches do not multiply",
    { AND: [{ OR: [a, b] }, { OR: [c, d] }] },
    [
      [{ OR: [c, d] }, a],
      [{ OR: [c, d] }, b],
    ],
  ],
  ["an OR that shares its object with another key stays whole", { OR: [a, b], c: 1 }, [[{ OR: [a, b], c: 1 }]]],
  ["an OR under a NOT stays whole", { NOT: { OR: [a, b] } }, [[{ NOT: { OR: [a, b] } }]]],
  ["an empty OR stays whole", { AND: [a, { OR: [] }] }, [[a, { OR: [] }]]],
])("%s", (_name, where, branches) => {
  expect(branchesOf(where)).toEqual(branches);
});
