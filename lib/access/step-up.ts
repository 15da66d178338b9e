import { all, allow, anyone, deny, described, fact } from "@/lib/authz";
import { minutesAfter } from "@/lib/base/clock";
import { isFuture } from "@/lib/base/days";
import type { Caller } from "./caller";
import { inBrowser } from "./facts";
import { authz } from "./policy";

export const STEP_UP_MINUTES = 10;

/** Until when a session counts as recently signed in. Null once it doesn't. */
export function confirmedUntil({ signedInAt, now }: Caller): Date | null {
  const until = signedInAt && minutesAfter(signedInAt, STEP_UP_MINUTES);
  return isFuture(until, now) ? until : null;
}

const asksForIt = fact<Caller>("the organization requires a recent sign-in", (caller) => caller.confirmSensitive);
const isStale = fact<Caller>(
  `you haven't signed in within the last ${STEP_UP_MINUTES} minutes`,
  (caller) => confirmedUntil(caller) === null,
);

/**
 * Asked in addition to a change's own policy. As a rule of that policy it would hide the form,
 * though the person only has to confirm who they are when they send it.
 */
export const stepUpPolicy = authz.model("sensitive change").policy({
  actions: ["make"],
  rules: () => [
    allow("make", "its own policy", described("its own policy allows it", anyone)),
    deny("make", "step-up", all(asksForIt, inBrowser, isStale)).because(
      `Confirm that it's you. This organization lets you change access or make a token only within ${STEP_UP_MINUTES} minutes of signing in.`,
    ),
  ],
});
