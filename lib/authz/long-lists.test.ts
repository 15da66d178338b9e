import { expect, test } from "vitest";
import { maySplitPolicyList, notePolicyList } from "./long-lists";

const own = (length) => Array.from({ length }, (_, at) => at);
function policys(length) {
  const list = own(length);
  notePolicyList(list);
  return list;
}
const denying = (length) => ({ tags: { none: { id: { in: policys(length) } } } });

test.each([
  ["449 values", denying(449), false],
  ["450 values", denying(450), true],
  [
    "a date, bytes and null, which are one value each",
    { ...denying(447), a: new Date(), b: new Uint8Array(9), c: null },
    true,
  ],
  ["one fewer", { ...denying(446), a: new Date(), b: new Uint8Array(9), c: null }, false],
  ["a list that is not a policy's", { tags: { none: { id: { in: own(999) } } } }, false],
  ["a policy's list that every row must match", { id: { in: policys(999) } }, false],
  ["that and a shorter one", { id: { in: policys(999) }, ...denying(3) }, false],
  ["a longer list that is safe to split", { AND: { id: { in: own(501) } }, x: { in: own(2) }, ...denying(500) }, false],
  ["one of the same length", { id: { in: own(500) }, ...denying(500) }, true],
  ["one that only repeats itself", { id: { in: Array(999).fill(1) }, ...denying(500) }, true],
  ["one that ignores case", { id: { in: own(999), mode: "insensitive" }, ...denying(500) }, true],
  ["one in an OR", { OR: [{ id: { in: own(999) } }], ...denying(500) }, true],
])("with %s, a split is a risk: %#", (_, where, expected) => {
  expect(maySplitPolicyList({ where })).toBe(expected);
});
