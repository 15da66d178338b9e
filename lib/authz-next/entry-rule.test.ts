import { expect, test } from "vitest";
import { all, allow, attribute, createAuthz, deny, fact, not } from "../authz";
import { canSome, entryCheck, signedIn } from "./entry-rule";

const myId = attribute("you", (user) => user.id);
const isWriter = fact("you are a writer", (user) => user.writer);
const isBanned = fact("you are banned", (user) => user.banned);
const postPolicy = createAuthz()
  .model("post")
  .policy({
    actions: ["edit"],
    columns: { authorId: "required" },
    rules: (post) => [
      allow("edit", "author", all(isWriter, post.authorId.is(myId))),
      deny("edit", "ban", isBanned).because("You are banned."),
    ],
  });
const mayEdit = canSome(postPolicy, "edit");

const CALLERS = {
  writer: { id: "1", writer: true, banned: false },
  reader: { id: "2", writer: false, banned: false },
  banned: { id: "3", writer: true, banned: true },
  unknown: { id: "4", banned: false },
  nobody: null,
};

function refusalOf(entry, caller) {
  try {
    return entryCheck("page", entry)(caller);
  } catch (problem) {
    return problem;
  }
}

test.each([
  ["a policy and an action", mayEdit, [200, 403, 403, 403, 401]],
  ["those among other rules", all(signedIn, mayEdit), [200, 403, 403, 403, 401]],
  ["their opposite, which missing data doesn't pass", not(mayEdit), [403, 200, 200, 403, 401]],
])("an entry rule can be %s", (_, entry, statuses) => {
  expect(Object.values(CALLERS).map((caller) => refusalOf(entry, caller)?.status ?? 200)).toEqual(statuses);
});

test("the refusal gives the policy's own reason", () => {
  expect(refusalOf(mayEdit, CALLERS.banned)).toMatchObject({ message: "You are banned.", details: { rule: "ban" } });
  expect(refusalOf(mayEdit, CALLERS.reader).message).toContain("you aren't a writer");
});

test("an action that the policy doesn't have is refused when the guard is made", () => {
  expect(() => canSome(postPolicy, "publish")).toThrow('The post policy has no action "publish".');
});

test("a rule from a policy can be asked for its decision, as for a menu", () => {
  const { writer, banned } = CALLERS;
  expect([mayEdit.test(writer), mayEdit.test(banned)]).toEqual([true, false]);
  expect(mayEdit.explain(writer)).toMatchObject({ allowed: true });
  expect(mayEdit.explain(banned)).toMatchObject({ allowed: false, rule: "ban", reason: "You are banned." });
});
