import type { ReactNode } from "react";
import { Link } from "@/components/link";
import { Card, Screen } from "@/components/screen";
import { missing } from "@/lib/base/problem";
import { site } from "@/lib/features/site/gates";
import { PATTERNS } from "@/lib/gallery";
import { excerpt } from "@/lib/gallery/excerpts";
import { testFileOf } from "@/lib/gallery/pattern";
import { page } from "@/lib/http";
import { Source } from "./source";
import { TryAs } from "./try-as";

export default page(site.pattern, ({ id, may }) => {
  const at = PATTERNS.findIndex((one) => one.id === id);
  const [pattern, next] = [PATTERNS[at], PATTERNS[at + 1]];
  if (pattern === undefined) throw missing();
  const notes = {
    "The usual mistake": pattern.mistake,
    "When not to use it": pattern.whenNot,
    "In ASP.NET Core": pattern.aspNet,
  };
  return (
    <div className="mx-auto max-w-5xl">
      <Screen title={pattern.title} lead={pattern.problem} back={{ href: "/patterns", label: "Patterns" }}>
        <Card title="The rule">
          {pattern.rule.map((sentence) => (
            <Prose key={sentence} text={sentence} className="border-l-2 border-accent pl-3" />
          ))}
        </Card>
        {may(site.persona) && (
          <div className="grid gap-4 sm:grid-cols-2">
            <TryAs outcome="Allowed" trial={pattern.allowed} />
            <TryAs outcome="Refused" trial={pattern.refused} />
          </div>
        )}
        <section aria-label="The code" className="space-y-3">
          <h2>The code</h2>
          {pattern.excerpts.map((name) => (
            <Source key={name} excerpt={excerpt(name)} />
          ))}
        </section>
        <div className="grid gap-4 md:grid-cols-3">
          {Object.entries(notes).map(([title, text]) => (
            <Card key={title} title={title}>
              <Prose text={text} className="text-sm text-muted" />
            </Card>
          ))}
        </div>
        <details>
          <summary className="mb-3 text-lg font-semibold tracking-tight">Its test</summary>
          <Source excerpt={excerpt(testFileOf(pattern))} />
        </details>
        {next && (
          <p className="text-right">
            <Link href={`/patterns/${next.id}`} className="link">
              Next: {next.title}
            </Link>
          </p>
        )}
      </Screen>
    </div>
  );
});

/** Text in which backticks mark code. */
function Prose({ text, className }: { text: string; className: string }): ReactNode {
  return (
    <p className={className}>
      {text.split("`").map((part, at) =>
        at % 2 === 1 ? (
          <code key={at} className="text-ink">
            {part}
          </code>
        ) : (
          part
        ),
      )}
    </p>
  );
}
