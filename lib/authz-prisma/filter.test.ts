import { expect, test } from "vitest";
import { and } from "./filter";

test("conditions on different columns share one object", () => {
  expect(and([{ orgId: "a" }, true, { OR: [{ id: 1 }, { id: 2 }] }])).toEqual({
    orgId: "a",
    OR: [{ id: 1 }, { id: 2 }],
  });
});

test.each([
  [{ orgId: "mine" }, { orgId: "theirs" }],
  [{ orgId: "mine", OR: [{ id: 1 }] }, { OR: [{ id: 2 }] }],
])("%j is never overwritten by %j", (fromPolicy, fromCaller) => {
  expect(and([fromPolicy, fromCaller])).toEqual({ AND: [fromPolicy, fromCaller] });
});
