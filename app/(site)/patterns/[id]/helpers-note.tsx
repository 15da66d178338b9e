import type { ReactNode } from "react";
import { excerptOf } from "@/lib/gallery/excerpts";
import { helpersIn, ownFoldersIn } from "@/lib/gallery/helpers";
import type { Pattern } from "@/lib/gallery/pattern";
import { Prose } from "../prose";

const KIT =
  "The part that you copy into your app is the kit: `lib/authz`, `lib/authz-prisma` and `lib/authz-next`. For code that needs only the kit, see ";
const list = new Intl.ListFormat("en-GB");

/** Says which imports a reader's app won't have, and where to find code that does without them. */
export function HelpersNote({ pattern: { steps } }: { pattern: Pattern }): ReactNode {
  const imports = steps.flatMap(({ quotes }) => quotes).flatMap((quote) => excerptOf(quote).imports);
  const folders = list.format(ownFoldersIn(imports).map((folder) => `\`${folder}\``));
  const helpers = helpersIn(imports);
  return (
    <div className="card space-y-3 text-sm text-muted">
      <p>
        {folders && <Prose text={`The imports from ${folders} are Keyward’s own helpers. `} />}
        <Prose text={KIT} />
        <a href="#own-app" className="link">
          In your app
        </a>
        .
      </p>
      {helpers.length > 0 && (
        <details>
          <summary className="font-medium text-ink">What the helpers do</summary>
          <dl className="mt-3 space-y-3">
            {helpers.map(({ names, does }) => (
              <div key={does}>
                <dt className="text-ink">
                  <code>{names.join(", ")}</code>
                </dt>
                <dd>
                  <Prose text={does} />
                </dd>
              </div>
            ))}
          </dl>
        </details>
      )}
    </div>
  );
}
