import type { ReactNode } from "react";
import { Card } from "@/components/screen";

const REFUSALS = new Map([
  ["password", "That is not your password."],
  ["taken", "Nothing was linked. That company identity has an account of its own here, which is in use."],
  ["linked", "Nothing was linked. Your account already has another company identity."],
  [
    "stale",
    "Nothing was linked. The company directory didn’t confirm that you have just signed in. Sign out of it, and try again.",
  ],
]);

/** A plain form, as it leaves for the provider's site. `refusal` is the reason that it came back with. */
export function LinkCard({ refusal = "" }: { refusal?: string }): ReactNode {
  return (
    <Card title="Company sign-in" lead="Link your company identity, and it will sign you in to this account too.">
      {REFUSALS.has(refusal) && (
        <p role="alert" className="notice notice-bad">
          {REFUSALS.get(refusal)}
        </p>
      )}
      <form method="post" action="/session/link" className="space-y-4">
        <label className="block space-y-1.5 text-sm font-medium">
          <span className="block">Confirm with your password</span>
          <input name="password" type="password" autoComplete="current-password" required className="input" />
        </label>
        <button className="button">Link company sign-in</button>
      </form>
    </Card>
  );
}
