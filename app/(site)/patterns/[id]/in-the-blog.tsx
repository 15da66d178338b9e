import type { ReactNode } from "react";
import { CopyButton } from "@/components/copy-button";
import { commandsFor } from "@/lib/gallery/commands";
import type { InBlog } from "@/lib/gallery/pattern";
import { Prose } from "../prose";
import { Steps } from "./steps";

const BY_HAND =
  "To work by hand, copy the blog, make the changes below, and then run the last command. If you already have a copy, skip the first command: the recipes combine in any order. Each diff is against the original blog, so change only its marked lines. `npx tsc -p examples/my-blog` checks the types once the copy has been run.";

export function InTheBlog({ inBlog: { intro, patch, steps, checks, afterwards } }: { inBlog: InBlog }): ReactNode {
  const commands = commandsFor(patch).join("\n");
  return (
    <>
      <p className="max-w-3xl text-muted">
        <Prose text={intro} />
      </p>
      <div className="card space-y-3">
        <div className="flex items-center justify-between gap-3">
          <h3>Run it</h3>
          <CopyButton text={commands} label="the commands" />
        </div>
        <p className="text-sm text-muted">
          Run this at the root of your clone of Keyward. It serves the blog at http://localhost:3100 with new sample
          data, and prints the password. Set <code>PORT</code> to use another port.
        </p>
        <pre tabIndex={0} className="overflow-x-auto rounded-lg bg-canvas p-4 text-[13px] leading-relaxed">
          {commands}
        </pre>
        {patch && (
          <p className="text-sm text-muted">
            <Prose text={BY_HAND} />
          </p>
        )}
        <ul className="list-disc space-y-1 pl-5 text-sm text-muted">
          {checks.map((check) => (
            <li key={check}>
              <Prose text={check} />
            </li>
          ))}
        </ul>
      </div>
      <Steps steps={[...steps, { title: "In an existing app", text: afterwards, quotes: [] }]} />
    </>
  );
}
