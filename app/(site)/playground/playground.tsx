import { type ReactNode, useState } from "react";
import { CopyButton } from "@/components/copy-button";
import { Link } from "@/components/link";
import { type Example, isSameCode } from "@/lib/playground/example";
import generated from "@/lib/playground/generated/examples.json";
import type { Opened } from "@/lib/playground/link";
import { AccessTable } from "./access-table";
import { Editors } from "./editors";
import { TakeHome } from "./take-home";
import { type Loaded, useAddress, useLoaded } from "./use-link";
import { useTable } from "./use-table";

const EXAMPLES = generated as unknown as readonly Example[];
const USUAL = EXAMPLES.find(({ id }) => id === "owner-only") as Example;

export function Playground(): ReactNode {
  const { loaded, error, load } = useLoaded(EXAMPLES, USUAL);
  return (
    <>
      {error && (
        <p role="alert" className="notice notice-bad">
          {error} Nothing in it was run.
        </p>
      )}
      {loaded && <Workbench loaded={loaded} load={load} />}
    </>
  );
}

function Workbench({ loaded, load }: { loaded: Loaded; load: (example: Example) => void }): ReactNode {
  const [edited, setEdited] = useState<Opened & { key: number }>();
  const opened = edited?.key === loaded.key ? edited : loaded;
  const { example, code } = opened;
  const table = useTable(opened);
  const { address, error } = useAddress(opened);

  return (
    <>
      <div className="flex flex-wrap items-end gap-x-3 gap-y-2">
        <label className="min-w-0 flex-1 basis-72 space-y-1 text-sm font-medium lg:max-w-md">
          <span className="block">Example</span>
          <select
            className="input"
            value={example.id}
            onChange={({ target }) => load(EXAMPLES[target.selectedIndex] ?? USUAL)}
          >
            {EXAMPLES.map(({ id, title }) => (
              <option key={id} value={id}>
                {title}
              </option>
            ))}
          </select>
        </label>
        <button
          type="button"
          className="button py-1"
          disabled={isSameCode(code, example.code)}
          onClick={() => load(example)}
        >
          Start again
        </button>
        <CopyButton key={address} text={address} label="the link" showLabel />
        <Link href={`/patterns/${example.id}`} className="link py-1 text-sm">
          Read the recipe
        </Link>
      </div>
      {error && <p className="notice notice-warn">{error} The address keeps the last version that fitted.</p>}
      {loaded.isFromLink && (
        <p className="notice notice-warn">
          This code came from a link. If someone sent it to you, it can do no harm here, but read all three parts before
          you copy it into your app.
        </p>
      )}
      <div className="grid items-start gap-4 lg:grid-cols-[3fr_2fr]">
        <Editors
          key={loaded.key}
          start={loaded}
          fault={table.isStale ? undefined : table.fault}
          onChange={(part, text) =>
            setEdited((last) => {
              const current = last?.key === loaded.key ? last : loaded;
              return { key: loaded.key, example, code: { ...current.code, [part]: text } };
            })
          }
        />
        <AccessTable table={table} />
      </div>
      <TakeHome opened={opened} table={table.isStale || table.fault ? undefined : table.report?.text} />
    </>
  );
}
