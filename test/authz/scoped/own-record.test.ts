import { expect, test } from "vitest";
import { all, allow, any, anyone, createAuthz, described, not } from "@/lib/authz";
import { authz, idsOf, scoped, store } from "./unusual";

const define = (model, when, options = {}) => authz.policy(model, options, (row) => [allow("view", "x", when(row))]);

test.each([
  ["some", "Team", (team) => team.staff.some((one) => all(one.id.is(1), team.name.is("x"))), "name"],
  ["matches", "Staff", (staff) => staff.team.matches(() => not(staff.name.is("x"))), "name"],
  ["a described condition", "Staff", (staff) => staff.team.matches(() => described("x", staff.id.is(1))), "id"],
  ["a relation", "Staff", (staff) => staff.team.matches(() => any(anyone, staff.labels.isNotEmpty())), "labels"],
  ["a relation to the same model", "Unit", (unit) => unit.parent.matches(() => unit.id.is(1)), "id"],
  ["the record two levels up", "Unit", (a) => a.parent.matches((b) => b.parent.matches(() => a.id.is(1))), "id"],
  ["the record one level up", "Unit", (a) => a.parent.matches((b) => b.parent.matches(() => b.id.is(1))), "id"],
  ["orAnyAncestor", "Folder", (folder) => folder.orAnyAncestor(() => folder.locked.is(true)), "locked"],
  [
    "its own orAnyAncestor",
    "Folder",
    (folder) => folder.parent.matches(() => folder.orAnyAncestor(() => anyone)),
    "ancestors",
  ],
  [
    "allows",
    "Memo",
    (memo) =>
      memo.tags.some(() =>
        memo.team.allows(
          define("Team", () => anyone),
          "view",
        ),
      ),
    "team",
  ],
])("an outer record's term inside %s is refused when the policy is defined", (_, model, when, name) => {
  expect(() => define(model, when)).toThrow(
    `A rule uses "${name}" of one record in a condition on another. Inside some(), matches() or orAnyAncestor(), use only the record that the callback is given. Put the other condition beside it, with all() or any().`,
  );
});

test("so is a computed fact, and a term in a policy without a schema", () => {
  expect(() => define("Memo", (memo) => memo.team.matches(() => memo.rude.is(true)), { computed: ["rude"] })).toThrow(
    /"rude" of one record/,
  );
  const columns = {
    status: "required",
    shares: { many: { status: "required", links: { many: { status: "required" } } } },
  };
  const report = (when) =>
    createAuthz()
      .model("report")
      .policy({ actions: ["view"], columns, rules: (row) => [allow("view", "x", when(row))] });
  expect(() => report((row) => row.shares.some(() => row.status.is("x")))).toThrow(/"status" of one record/);
  expect(() => report((row) => row.shares.some(() => row.shares.isNotEmpty()))).toThrow(/"shares" of one record/);
  expect(() => report((row) => row.shares.some((share) => share.links.some(() => share.status.is("x"))))).toThrow(
    /"status" of one record/,
  );
});

test("so is a related record's term that is used outside its callback", () => {
  const leaking = (staff) => {
    let kept;
    return all(
      staff.team.matches((team) => (kept = team.name.is("x"))),
      kept,
    );
  };
  expect(() => define("Staff", leaking)).toThrow(/"name" of one record/);
});

test("a condition from a finished policy can be used again on the same model", async () => {
  let isSecret, isTop;
  define("Team", (team) => (isSecret = team.secret.is(true)));
  define("Folder", (folder) => (isTop = folder.parentId.isNull()));
  expect(() => define("Folder", (folder) => folder.orAnyAncestor(() => isTop))).not.toThrow();
  expect(() => define("Team", () => isSecret)).not.toThrow();
  await store({ team: [{ id: 1 }, { id: 2, secret: true }], memo: [1, 2].map((id) => ({ id, teamId: id })) });
  expect(await idsOf(scoped([define("Memo", (memo) => memo.team.matches(() => isSecret))]).memo)).toEqual([2]);
});
