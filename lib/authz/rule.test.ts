import { expect, test } from "vitest";
import { allow, any, createAuthz, deny, described, fact, not } from ".";

const policy = () =>
  createAuthz({ superuser: fact("you are root", (caller) => caller.root === true) })
    .model("box")
    .policy({
      actions: ["move"],
      columns: { open: "required", shelf: "required" },
      rules: (box) => [
        allow("move", "open", box.open.is(true)),
        allow("move", "low", described("it ends on a low shelf", any(box.shelf.is(1), box.shelf.is(2)))).afterOnly(),
        deny("move", "floor", box.shelf.is(0)),
      ],
    });

test.each([
  [{}, { open: true, shelf: 9 }, true, false],
  [{}, { open: false, shelf: 1 }, false, true],
  [{ root: true }, { open: false, shelf: 9 }, true, true],
  [{ root: true }, { open: true, shelf: 0 }, false, false],
])(
  "an afterOnly allow takes the place of the others once the record has changed (%#)",
  (caller, box, before, after) => {
    const access = policy().for(caller);
    expect([access.can("move", box), access.afterChange().can("move", box)]).toEqual([before, after]);
  },
);

test("a deny cannot be afterOnly, as nothing would ask it of a new or a deleted record", () => {
  expect(() => deny("move", "never", not(any())).afterOnly()).toThrow(
    'Rule "never" is a deny. afterOnly() is for an allow.',
  );
});

test("a described condition is one line in the sentence and in the explanation", () => {
  expect(policy().describe("move")).toBe(
    "You can move this box if it is open. The change is saved only if it ends on a low shelf. Refused if its shelf is 0.",
  );
  const { reason, rules } = policy().for({}).afterChange().explain("move", { open: true, shelf: 9 });
  expect(reason).toBe("You can't make this change because it isn't true that it ends on a low shelf.");
  expect(rules[0].trace).toEqual({ text: "it ends on a low shelf", holds: false, parts: [] });
});

test("a new record can be known to escape a deny by what it is given", () => {
  const boxes = createAuthz()
    .model("box")
    .policy({
      actions: ["create"],
      columns: { shelf: "nullable", heavy: "required" },
      rules: (box) => [
        allow(
          "create",
          "anyone",
          fact("always", () => true),
        ),
        deny("create", "heavy on a shelf", not(any(box.shelf.isNull(), box.heavy.is(false)))),
        deny("create", "floor", any(box.shelf.is(0), box.shelf.is(-1))),
      ],
    });
  const given = [
    { shelf: null },
    { shelf: 1 },
    { shelf: 1, heavy: false },
    { shelf: 0, heavy: false },
    { heavy: false },
  ];
  expect(given.map((draft) => boxes.for({}).canEvery("create", draft))).toEqual([true, false, true, false, false]);
});
