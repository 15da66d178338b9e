import { type ReactNode, useId } from "react";
import { TimeZoneInput } from "../moment";
import { PermissionPicker } from "../picker/permission-picker";
import { Picker } from "../picker/picker";
import { type FieldSpec, promptOf, textsOf } from "./fields";
import { PairRows } from "./pair-rows";

const KEYBOARDS: Record<string, "email" | "decimal" | "numeric"> = {
  email: "email",
  amount: "decimal",
  number: "numeric",
};

interface Props {
  readonly field: FieldSpec;
  readonly texts?: readonly string[];
  readonly onChange?: (texts: readonly string[]) => void;
  readonly error?: string;
}

export function Field({ field, texts = textsOf(field), onChange = () => undefined, error }: Props): ReactNode {
  const id = useId();
  const { name, label, type = "text", hint, readOnly, hidden, optional, choices = [], more } = field;
  if (type === "timeZone") return <TimeZoneInput name={name} />;
  if (hidden) return texts.map((text) => <input key={text} type="hidden" name={name} value={text} />);

  const notes = (
    <>
      {hint && <p className="text-muted">{hint}</p>}
      {error && <p className="font-medium text-bad">{error}</p>}
    </>
  );
  if (type === "permissions") {
    return (
      <PermissionPicker {...{ name, label, choices, readOnly, onChange }} selected={texts} collapsed={field.collapsed}>
        {notes}
      </PermissionPicker>
    );
  }
  if (type === "pairs") {
    return (
      <PairRows {...{ field, texts, onChange }} invalid={Boolean(error)}>
        {notes}
      </PairRows>
    );
  }
  if (type === "select" || type === "checks") {
    return (
      <Picker
        {...{ name, label, choices, more, readOnly, onChange }}
        prompt={promptOf(field)}
        selected={texts.filter(Boolean)}
        multiple={type === "checks"}
        none={optional ? "None" : undefined}
        invalid={Boolean(error)}
      >
        {notes}
      </Picker>
    );
  }

  const shared = {
    id,
    name: readOnly ? undefined : name,
    "aria-invalid": error ? true : undefined,
    "aria-describedby": `${id}-notes`,
  };
  return (
    <div className="space-y-1.5">
      {type === "checkbox" ? (
        <label className="flex items-center gap-2 text-sm font-medium">
          <input
            {...shared}
            type="checkbox"
            checked={texts.includes("on")}
            disabled={readOnly}
            onChange={({ target }) => onChange(target.checked ? ["on"] : [])}
          />
          {label}
        </label>
      ) : (
        <>
          <label htmlFor={id} className="block text-sm font-medium">
            {label}
          </label>
          <Box field={field} text={texts[0] ?? ""} onChange={onChange} shared={shared} />
        </>
      )}
      <div id={`${id}-notes`} className="text-sm">
        {notes}
      </div>
    </div>
  );
}

interface BoxProps extends Required<Pick<Props, "field" | "onChange">> {
  readonly text: string;
  readonly shared: object;
}

function Box({ field, text, onChange, shared }: BoxProps): ReactNode {
  const { type = "text", readOnly, autoComplete = "off" } = field;
  const props = {
    ...shared,
    className: "input",
    value: text,
    onChange: ({ target }: { target: { value: string } }) => onChange([target.value]),
  };
  switch (type) {
    case "textarea":
    case "lines":
      return <textarea {...props} readOnly={readOnly} rows={6} />;
    case "password":
      return <input {...shared} className="input" type="password" autoComplete={autoComplete} />;
    case "file":
      return <input {...shared} className="input" type="file" accept="image/png,image/jpeg,image/gif,image/webp" />;
    case "color":
      return <input {...props} type="color" disabled={readOnly} className="input h-10 w-20 p-1" />;
    default:
      // Plain text boxes, so that the server reads exactly what was typed and can say what is wrong with it.
      return (
        <input {...props} type="text" inputMode={KEYBOARDS[type]} readOnly={readOnly} autoComplete={autoComplete} />
      );
  }
}
