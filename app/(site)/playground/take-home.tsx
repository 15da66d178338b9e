import type { ReactNode } from "react";
import { CopyButton } from "@/components/copy-button";
import { Link } from "@/components/link";
import { Card } from "@/components/screen";
import { testFileOf, testFor } from "@/lib/playground/example";
import type { Opened } from "@/lib/playground/link";

/** `table` is undefined while the code has an error, or has yet to be run. */
export function TakeHome({
  opened: { example, code },
  table,
}: {
  opened: Opened;
  table: string | undefined;
}): ReactNode {
  const testFile = testFileOf(example);
  return (
    <Card
      title="Take it home"
      lead={
        <>
          Your app needs the kit, which <code>npx {"<path to your Keyward clone>"} add</code> copies into it.
        </>
      }
    >
      <ol className="space-y-4">
        <Piece text={example.models} label="the models">
          Add the models to <code>prisma/schema.prisma</code>. If you have one of them already, add only the fields that
          it lacks.
        </Piece>
        <Piece text={table === undefined ? undefined : code.policy} label="the policy">
          Save the policy as <code>{example.file}</code>.
        </Piece>
        <Piece text={table === undefined ? undefined : testFor(example, code, table)} label="the test">
          Save its test as <code>{testFile}</code>. It expects the table above, so check that first.
        </Piece>
      </ol>
      <p className="text-sm text-muted">
        Then run <code>npx prisma generate</code> and <code>npx tsx --test {testFile}</code>. To enforce the policy,
        pass it to <code>createGuards</code>, as{" "}
        <Link href={`/patterns/${example.id}#own-app`} className="link">
          the recipe
        </Link>{" "}
        does.
      </p>
      <p className="text-sm text-muted">
        No app yet? In your clone of Keyward, run <code>cp -r examples/blog examples/my-blog</code>, put the three
        pieces in that copy, and run <code>npm run blog -- test --folder examples/my-blog</code>.
      </p>
    </Card>
  );
}

function Piece({ text, label, children }: { text: string | undefined; label: string; children: ReactNode }): ReactNode {
  return (
    <li className="space-y-1">
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <p className="min-w-0 flex-1 basis-64">{children}</p>
        <CopyButton key={text} text={text} label={label} showLabel />
      </div>
      <details className="text-sm">
        <summary className="text-muted">Show {label}</summary>
        <pre tabIndex={0} className="mt-2 overflow-x-auto rounded-lg bg-canvas p-4 text-[13px] leading-relaxed">
          {text ?? "This appears once the code runs without an error."}
        </pre>
      </details>
    </li>
  );
}
