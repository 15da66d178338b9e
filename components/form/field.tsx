import { type ReactNode, useId } from "react";
import { type Choice, type FieldSpec, textsOf } from "./fields";

const KEYBOARDS: Record<string, "email" | "decimal" | "numeric"> = {
  email: "email",
  amount: "decimal",
  number: "numeric",
};

interface Props {
  readonly field: FieldSpec;
  readonly typed?: readonly string[];
  readonly error?: string;
}

export function Field({ field, typed, error }: Props): ReactNode {
  const id = useId();
  const { name, label, type = "text", hint, readOnly, hidden } = field;
  const texts = typed ?? textsOf(field);
  if (hidden) return texts.map((text) => <input key={text} type="hidden" name={name} value={text} />);

  const shared = {
    id,
    name: readOnly ? undefined : name,
    "aria-invalid": error ? true : undefined,
    "aria-describedby": `${id}-notes`,
  };
  const notes = (
    <div id={`${id}-notes`} className="text-sm">
      {hint && <p className="text-muted">{hint}</p>}
      {error && <p className="font-medium text-bad">{error}</p>}
    </div>
  );

  if (type === "checkbox") {
    return (
      <div>
        <label className="flex items-center gap-2 text-sm font-medium">
          <input {...shared} type="checkbox" defaultChecked={texts.includes("on")} disabled={readOnly} /> {label}
        </label>
        {notes}
      </div>
    );
  }
  if (type === "checks") {
    const chosen = new Set(texts);
    return (
      <fieldset aria-describedby={`${id}-notes`} className="min-w-0 space-y-1.5">
        <legend className="text-sm font-medium">{label}</legend>
        <div className="grid max-h-64 gap-x-4 overflow-y-auto rounded-lg border border-line px-3 py-2 sm:grid-cols-2">
          {choicesWithCurrent(field).map(({ value, label: text }) => (
            <label key={value} className="flex items-center gap-2 py-1 text-sm">
              <input
                type="checkbox"
                name={shared.name}
                value={value}
                defaultChecked={chosen.has(value)}
                disabled={readOnly}
              />{" "}
              {text}
            </label>
          ))}
          {choicesWithCurrent(field).length === 0 && (
            <p className="text-sm text-muted">There is nothing to choose from.</p>
          )}
        </div>
        {notes}
      </fieldset>
    );
  }
  return (
    <div className="space-y-1.5">
      <label htmlFor={id} className="block text-sm font-medium">
        {label}
      </label>
      <Control field={field} text={texts[0] ?? ""} shared={shared} />
      {notes}
    </div>
  );
}

function Control({ field, text, shared }: { field: FieldSpec; text: string; shared: object }): ReactNode {
  const { type = "text", readOnly, optional, autoComplete = "off" } = field;
  const props = { ...shared, className: "input", defaultValue: text };
  switch (type) {
    case "select":
      return (
        <select {...props} disabled={readOnly}>
          {optional && <option value="">None</option>}
          {choicesWithCurrent(field).map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      );
    case "textarea":
    case "lines":
    case "pairs":
      return <textarea {...props} readOnly={readOnly} rows={type === "textarea" ? 6 : 3} />;
    case "file":
      return <input {...shared} className="input" type="file" accept="image/png,image/jpeg,image/gif,image/webp" />;
    case "color":
      return <input {...props} type="color" disabled={readOnly} className="input h-10 w-20 p-1" />;
    default:
      // Plain text boxes, so that the server reads exactly what was typed and can say what is wrong with it.
      return (
        <input
          {...props}
          type={type === "password" ? type : "text"}
          inputMode={KEYBOARDS[type]}
          readOnly={readOnly}
          autoComplete={autoComplete}
        />
      );
  }
}

/** A value that the caller cannot pick is still offered, or saving the form would silently drop it. */
function choicesWithCurrent(field: FieldSpec): Choice[] {
  const { choices = [] } = field;
  const offered = new Set(choices.map(({ value }) => value));
  const kept = textsOf(field).filter((value) => !offered.has(value));
  return [...choices, ...kept.map((value) => ({ value, label: `Not listed for you (…${value.slice(-6)})` }))];
}
