import { expect, test } from "vitest";
import { NOW, decider, member, superuser } from "@/test/callers";
import { stepUpPolicy } from "./step-up";

const ago = (ms) => new Date(NOW.getTime() - ms);
const isAsked = (more, caller = member()) =>
  decider(stepUpPolicy)({ ...caller, confirmSensitive: true, ...more }, "make") === "-step-up";

test("a browser is asked from ten minutes after it signed in, and whenever that time isn't known", () => {
  expect([0, 599_999, 600_000].map((ms) => isAsked({ signedInAt: ago(ms) }))).toEqual([false, false, true]);
  for (const signedInAt of [null, new Date(Number.NaN)]) expect(isAsked({ signedInAt })).toBe(true);
  expect(isAsked({}, superuser)).toBe(true);
});

test("tokens and JWTs aren't asked, and nor is anyone where the setting is off", () => {
  for (const more of [{ via: "token" }, { via: "jwt" }, { confirmSensitive: false }]) expect(isAsked(more)).toBe(false);
});
