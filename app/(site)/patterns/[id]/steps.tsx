import type { ReactNode } from "react";
import { excerptOf } from "@/lib/gallery/excerpts";
import type { Step } from "@/lib/gallery/pattern";
import { keyOf } from "@/lib/gallery/quote";
import { Prose } from "../prose";
import { Source } from "./source";

export function Steps({ steps }: { steps: readonly Step[] }): ReactNode {
  return (
    <ol className="space-y-8">
      {steps.map(({ title, text, quotes }, at) => (
        <li key={title} className="space-y-3">
          <div className="max-w-3xl space-y-1">
            <h3>
              {at + 1}. {title}
            </h3>
            <p className="text-muted">
              <Prose text={text} />
            </p>
          </div>
          {quotes.map((quote) => (
            <Source key={keyOf(quote)} excerpt={excerptOf(quote)} />
          ))}
        </li>
      ))}
    </ol>
  );
}
