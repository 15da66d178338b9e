import type { ReactNode } from "react";
import { type JsonSchema, fieldsOf } from "@/lib/features/openapi/json-schema";

export interface Field {
  readonly name: string;
  readonly required: boolean;
  readonly description?: string;
  readonly schema: JsonSchema;
}

/** Text in which `this` is code, as OpenAPI's descriptions write it. */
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

export function Shape({ of: schema }: { of: JsonSchema }): ReactNode {
  const shapes = (schema.anyOf ?? [itemsOf(schema) ?? schema]).map(fieldsOf).filter((fields) => fields.length > 0);
  return shapes.map((fields, at) => (
    <div key={at} className="space-y-1.5">
      {at > 0 && <p className="text-muted">or</p>}
      <Fields of={fields} />
    </div>
  ));
}

function itemsOf({ items }: JsonSchema): JsonSchema | undefined {
  return typeof items === "object" && !Array.isArray(items) ? items : undefined;
}

function typeOf(schema: JsonSchema): string {
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return values.map((value) => JSON.stringify(value)).join(" or ");
  if (schema.anyOf) return schema.anyOf.map(typeOf).join(" or ");
  const items = itemsOf(schema);
  return items ? `list of ${typeOf(items)}` : [schema.type ?? "anything"].flat().join(" or ");
}
