import { type ReactNode, useId } from "react";
import type { Choice } from "@/lib/features/choices/schema";

interface Props {
  readonly name: string;
  readonly choice: Choice;
  readonly checked: boolean;
  readonly readOnly?: boolean;
  readonly onChange: (checked: boolean) => void;
  /** A remark under the label. */
  readonly children?: ReactNode;
}

/** One choice of several. If changing it would be refused, it is disabled and says why. */
export function Checkbox({ name, choice, checked, readOnly, onChange, children }: Props): ReactNode {
  const id = useId();
  const { value, label, code } = choice;
  const reason = readOnly ? undefined : choice.disabledBecause;
  return (
    <div className="min-w-0 py-1 text-sm">
      <label className={`flex items-start gap-2 ${reason ? "text-muted" : ""}`}>
        <input
          type="checkbox"
          name={name}
          value={value}
          checked={checked}
          disabled={readOnly || reason !== undefined}
          aria-describedby={reason || children ? id : undefined}
          className="mt-0.5"
          onChange={({ target }) => onChange(target.checked)}
        />
        <span className="min-w-0">
          {label}
          {code && <code className="block text-xs text-muted"> {code}</code>}
        </span>
      </label>
      {/* A browser does not post a disabled box. */}
      {reason !== undefined && checked && <input type="hidden" name={name} value={value} />}
      {(reason || children) && (
        <p id={id} className="pl-6 text-xs text-muted">
          {children} {reason}
        </p>
      )}
    </div>
  );
}
