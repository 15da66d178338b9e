import { expect, test } from "vitest";
import { allow, anyone, createAuthz, fact, signedIn } from ".";

const pages = (when) =>
  createAuthz()
    .model("page")
    .policy({ actions: ["view"], rules: () => [allow("view", "it", when)] });

test.each([
  [null, false],
  [undefined, false],
  [{}, true],
  [0, true],
])("anyone holds for the caller %j, and signedIn is %s", (caller, expected) => {
  expect([anyone, signedIn].map((when) => pages(when).for(caller).can("view", {}))).toEqual([true, expected]);
});

test("each has its words", () => {
  expect(pages(anyone).describe("view")).toBe("Anyone can view this page.");
  expect(pages(signedIn).describe("view")).toBe("You can view this page if you are signed in.");
});

test("a signed-out caller's facts are asked anew in each request", () => {
  let isOpen = true;
  const policy = pages(fact("it is open", () => isOpen));
  expect(policy.for(null).can("view", {})).toBe(true);
  isOpen = false;
  expect(policy.for(null).can("view", {})).toBe(false);
});

test("a model with no tenant and no schema is filtered by id", () => {
  expect(pages(signedIn).for(null).where("view")).toEqual({ id: { in: [] } });
});
