import type { ReactNode } from "react";
import type { oas31 } from "zod-openapi";

/** No input or output schema is registered as a component, so none of these is a reference. */
export interface Schema extends oas31.SchemaObject {
  readonly anyOf?: Schema[];
  readonly items?: Schema;
  readonly properties?: Record<string, Schema>;
}

export interface Field extends Pick<oas31.ParameterObject, "name" | "required" | "description"> {
  readonly schema: Schema;
}

/** Renders an OpenAPI description, in which backticks mark code. */
export function Prose({ text = "" }: { text?: string }): ReactNode {
  return text.split("`").map((part, at) => (at % 2 === 1 ? <code key={at}>{part}</code> : part));
}

/** Named values with their types, and the fields of any that is an object or a list of them. */
export function Fields({ of }: { of: readonly Field[] }): ReactNode {
  return (
    <ul className="space-y-1.5 border-l border-line pl-3">
      {of.map(({ name, required, schema, description = schema.description }) => (
        <li key={name} className="space-y-1.5">
          <p>
            <code className="font-semibold">{name}</code>{" "}
            <span className="text-muted">
              {typeOf(schema)}
              {required ? "" : ", optional"}
              {description && ". "}
              <Prose text={description} />
            </span>
          </p>
          <Shape of={schema} />
        </li>
      ))}
    </ul>
  );
}

export function Shape({ of: schema = {} }: { of?: Schema }): ReactNode {
  const shapes = (schema.anyOf ?? [schema.items ?? schema]).map(fieldsOf).filter((fields) => fields.length > 0);
  return shapes.map((fields, at) => (
    <div key={at} className="space-y-1.5">
      {at > 0 && <p className="text-muted">or</p>}
      <Fields of={fields} />
    </div>
  ));
}

function fieldsOf({ properties = {}, required = [] }: Schema): Field[] {
  return Object.entries(properties).map(([name, schema]) => ({ name, required: required.includes(name), schema }));
}

function typeOf(schema: Schema): string {
  const values: unknown[] | undefined = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return values.map((value) => JSON.stringify(value)).join(" or ");
  if (schema.anyOf) return schema.anyOf.map(typeOf).join(" or ");
  return schema.items ? `list of ${typeOf(schema.items)}` : [schema.type ?? "anything"].flat().join(" or ");
}
