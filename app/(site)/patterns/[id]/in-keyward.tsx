import type { ReactNode } from "react";
import { excerptOf } from "@/lib/gallery/excerpts";
import { type Pattern, testOf } from "@/lib/gallery/pattern";
import { Prose } from "../prose";
import { HelpersNote } from "./helpers-note";
import { Source } from "./source";
import { Steps } from "./steps";

export function InKeyward({ pattern }: { pattern: Pattern }): ReactNode {
  const run = `npm test -- e2e patterns/${pattern.id}`;
  return (
    <>
      <HelpersNote pattern={pattern} />
      <Steps steps={pattern.steps} />
      <details className="space-y-3">
        <summary className="font-medium">Keyward’s test</summary>
        <p className="text-muted">
          <Prose text={`A Playwright test checks who is let in and who is refused. Run it with \`${run}\`.`} />
        </p>
        <Source excerpt={excerptOf(testOf(pattern))} />
      </details>
    </>
  );
}
