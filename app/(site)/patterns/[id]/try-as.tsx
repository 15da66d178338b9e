import type { ReactNode } from "react";
import { Badge } from "@/components/screen";
import { orgPath } from "@/lib/base/paths";
import { PERSONAS } from "@/lib/demo/personas";
import type { Trial } from "@/lib/gallery/trial";
import { ForgedForm } from "./forged-form";

/** Signs in as someone, or out, and lands on the live screen. */
export function TryAs({
  outcome,
  trial: { as, at, promise, forged, stale, lacks },
}: {
  outcome: "Allowed" | "Refused";
  trial: Trial;
}): ReactNode {
  const persona = as === "nobody" ? undefined : PERSONAS[as];
  const Form = forged ? ForgedForm : "form";
  return (
    <Form
      method="post"
      action={persona ? "/session/persona" : "/session/sign-out"}
      aria-label={outcome}
      className="card flex flex-col items-start gap-3"
    >
      <p className="flex-1">
        <Badge tone={outcome === "Allowed" ? "good" : "bad"}>
          {outcome === "Refused" && lacks ? "Hidden" : outcome}
        </Badge>{" "}
        {promise}
      </p>
      <input type="hidden" name="next" value={orgPath("acme", at)} />
      {stale && <input type="hidden" name="stale" />}
      <button name="email" value={persona?.email} className="button button-primary">
        Try as {persona?.name ?? "a stranger"}
      </button>
    </Form>
  );
}
