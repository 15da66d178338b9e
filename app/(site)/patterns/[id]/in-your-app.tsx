import type { ReactNode } from "react";
import { Link } from "@/components/link";
import { ownCodeOf } from "@/lib/gallery/excerpts";
import type { Pattern } from "@/lib/gallery/pattern";
import { Prose } from "../prose";
import { Source } from "./source";

const KIT =
  "This needs only the kit, which `npx <path to your Keyward clone> add` copies into your app. `./prisma` is your Prisma client, and `./auth` your sign-in library. If you already have one of these files or models, add only what it lacks.";

const TESTS =
  "Run a test with `npx tsx --test <file>`, or import `test` from Vitest instead. A policy's test needs no database. One in `test/` needs an empty database in `DATABASE_URL`, as well as `AUTH_SECRET`.";

export function InYourApp({ pattern: { id, inYourApp } }: { pattern: Pattern }): ReactNode {
  const { files, tests, opensInPlayground } = ownCodeOf(id);
  return (
    <>
      <p className="max-w-3xl">
        <Prose text={inYourApp} />
      </p>
      {opensInPlayground && (
        <Link href={`/playground#example=${id}`} className="button button-primary">
          Open it in the playground
        </Link>
      )}
      {files.map((file) => (
        <Source key={file.path} excerpt={file} />
      ))}
      <p className="max-w-3xl text-sm text-muted">
        <Prose text={KIT} />
      </p>
      <details id="test" className="scroll-mt-16 space-y-4">
        <summary className="font-medium">Its tests: who is let in, and who is kept out</summary>
        <p className="max-w-3xl text-sm text-muted">
          <Prose text={TESTS} />
        </p>
        {tests.map((file) => (
          <Source key={file.path} excerpt={file} />
        ))}
      </details>
    </>
  );
}
