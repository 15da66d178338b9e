import type { ReactNode } from "react";
import { permissionLabel } from "@/lib/access/permission-labels";
import type { WhatIf } from "@/lib/features/explorer/schema";
import { Badge } from "../screen";

type Change = WhatIf["people"][number]["permissions"];

function described({ gains, loses }: Change): Change {
  return { gains: gains.map(permissionLabel), loses: loses.map(permissionLabel) };
}

/** Who would gain and lose what. */
export function WhatIfResult({ result: { affected, people } }: { result: WhatIf }): ReactNode {
  return (
    <section
      aria-label="What would change"
      tabIndex={0}
      className="max-h-[36dvh] space-y-3 overflow-y-auto rounded-lg border border-line bg-canvas p-4 text-sm"
    >
      <p role="status" className="font-medium">
        {affected === 0
          ? "Nobody's access would change."
          : `${affected} ${affected === 1 ? "person" : "people"} would be affected.`}
        {affected > people.length && ` The first ${people.length} are shown.`} Nothing has been saved.
      </p>
      {people.map(({ id, name, permissions, pages, actions, records }) => (
        <div key={id} className="space-y-1.5 border-t border-line pt-3">
          <h3>{name}</h3>
          {Object.entries({ Permissions: described(permissions), Pages: pages, Actions: actions }).map(
            ([label, { gains, loses }]) =>
              gains.length + loses.length > 0 && (
                <p key={label} className="flex flex-wrap gap-1">
                  <span className="w-24 text-muted">{label}</span>
                  {gains.map((text) => (
                    <Badge key={text} tone="good">{`+ ${text}`}</Badge>
                  ))}
                  {loses.map((text) => (
                    <Badge key={text} tone="bad">{`− ${text}`}</Badge>
                  ))}
                </p>
              ),
          )}
          {records.length > 0 && (
            <p className="flex flex-wrap gap-1">
              <span className="w-24 text-muted">Records</span>
              {records.map(({ type, action, before, after }) => (
                <Badge
                  key={type + action}
                  tone={after > before ? "good" : "bad"}
                >{`${action} ${type}: ${before} → ${after}`}</Badge>
              ))}
            </p>
          )}
        </div>
      ))}
    </section>
  );
}
