import type { ReactNode } from "react";
import { CopyButton } from "@/components/copy-button";
import { commandsFor } from "@/lib/gallery/commands";
import type { OwnApp } from "@/lib/gallery/pattern";
import { Prose } from "../prose";
import { Steps } from "./steps";

const KIT =
  "This code needs only the kit. To copy the kit into your app, run `npx ../keyward add` there, with the path of your clone, and follow the steps that it prints.";

export function InYourApp({ ownApp: { intro, patch, steps, checks, afterwards } }: { ownApp: OwnApp }): ReactNode {
  const commands = commandsFor(patch).join("\n");
  return (
    <>
      {[intro, KIT].map((text) => (
        <p key={text} className="max-w-3xl text-muted">
          <Prose text={text} />
        </p>
      ))}
      <div className="card space-y-3">
        <div className="flex items-center justify-between gap-3">
          <h3>Run it</h3>
          <CopyButton text={commands} label="the commands" />
        </div>
        <p className="text-sm text-muted">
          Run this at the root of your clone of Keyward. It serves the blog at http://localhost:3100 with new sample
          data, and prints the password.
          {patch &&
            " If you already have a copy, skip the first line: the patches apply together, in any order. To make the changes by hand, follow the steps below in place of the second line."}
        </p>
        <pre tabIndex={0} className="overflow-x-auto rounded-lg bg-canvas p-4 text-[13px] leading-relaxed">
          {commands}
        </pre>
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
