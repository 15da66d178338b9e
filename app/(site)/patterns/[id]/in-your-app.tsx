import type { ReactNode } from "react";
import { Link } from "@/components/link";
import { ownCodeOf } from "@/lib/gallery/excerpts";
import type { Pattern } from "@/lib/gallery/pattern";
import { Prose } from "../prose";
import { Source } from "./source";

const KIT =
  "This needs only the kit, which `npx <path to your Keyward clone> add` copies into your app. `./prisma` is your Prisma client, and `./auth` your sign-in library. Where you already have a model or a file, merge the lines into it. In `lib/guards.ts`, that means `policies: [...policies, theNewPolicy]`, and a `getCaller` that returns what every policy needs.";

const TESTS =
  "Run a test with `npx tsx --test <file>`, or import `test` from Vitest instead. A policy's test needs no database. The one in `test/` needs `AUTH_SECRET`, and in `DATABASE_URL` an empty database that `npx prisma db push` has given its tables. Adapt its rows to your own columns and roles. In a copy of the example blog, `npm run blog -- test --folder examples/my-blog` sets both and runs every test, beside the blog's sample data.";

export function InYourApp({ pattern: { id, inYourApp } }: { pattern: Pattern }): ReactNode {
  const { files, tests, opensInPlayground } = ownCodeOf(id);
  return (
    <>
      <p className="max-w-3xl">
        <Prose text={inYourApp} />
      </p>
      <p className="max-w-3xl text-sm text-muted">
        <Prose text={KIT} />
      </p>
      {opensInPlayground && (
        <Link href={`/playground#example=${id}`} className="button button-primary">
          Open it in the playground
        </Link>
      )}
      {files.map((file) => (
        <Source key={file.path} excerpt={file} />
      ))}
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
