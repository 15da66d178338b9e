import { X } from "lucide-react";
import { type ReactNode, useId } from "react";
import type { FieldSpec } from "./fields";
import { type Pair, isBlank, pairOf, pairText } from "./pairs";

interface Props {
  readonly field: FieldSpec;
  readonly texts: readonly string[];
  readonly onChange: (texts: readonly string[]) => void;
  readonly invalid: boolean;
  /** A hint or an error. */
  readonly children: ReactNode;
}

const COLUMNS = "grid grid-cols-[1fr_1fr_auto] items-center gap-2";

/** Rows of a type and a value. The last row is always blank, so adding one needs no button and no JavaScript. */
export function PairRows({ field: { name, label, readOnly }, texts, onChange, invalid, children }: Props): ReactNode {
  const id = useId();
  const pairs = texts.map(pairOf);
  const rows: Pair[] = readOnly ? pairs : [...pairs, ["", ""]];
  const change = (changed: readonly Pair[]): void =>
    onChange(changed.slice(0, changed.findLastIndex((pair) => !isBlank(pair)) + 1).map(pairText));
  const box = { name: readOnly ? undefined : name, readOnly, autoComplete: "off", className: "input" };

  return (
    <fieldset aria-describedby={`${id}-notes`} className="min-w-0 space-y-1.5 text-sm">
      <legend className="font-medium">{label}</legend>
      {rows.length === 0 && <p className="text-muted">None</p>}
      {rows.map(([type, value], at) => (
        <div key={at} className={COLUMNS}>
          <input
            {...box}
            value={type}
            placeholder="Type"
            aria-label={`Type ${at + 1}`}
            aria-invalid={(invalid && type === "" && value !== "") || undefined}
            onChange={({ target }) => change(rows.with(at, [target.value, value]))}
          />
          <input
            {...box}
            value={value}
            placeholder="Value"
            aria-label={`Value ${at + 1}`}
            aria-invalid={(invalid && value === "" && type !== "") || undefined}
            onChange={({ target }) => change(rows.with(at, [type, target.value]))}
          />
          {!readOnly && (
            <button
              type="button"
              aria-label={`Clear row ${at + 1}`}
              className="button px-2 noscript:hidden"
              onClick={() => change(rows.toSpliced(at, 1))}
            >
              <X aria-hidden className="size-5" />
            </button>
          )}
        </div>
      ))}
      <div id={`${id}-notes`}>
        {!readOnly && <p className="hidden text-muted noscript:block">To remove a row, empty both of its boxes.</p>}
        {children}
      </div>
    </fieldset>
  );
}
