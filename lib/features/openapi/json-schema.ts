import { z } from "zod";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

/** What a zod schema takes or gives, in JSON Schema 2020-12, which is the dialect of OpenAPI 3.1. */
export function jsonSchemaOf(schema: z.ZodType, io: "input" | "output"): JsonSchema {
  const converted: JsonSchema = { ...z.toJSONSchema(schema, { io }) };
  delete converted.$schema;
  return converted;
}

/** An object schema's fields. */
export function fieldsOf({
  properties = {},
  required = [],
}: JsonSchema): { name: string; required: boolean; schema: JsonSchema }[] {
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    required: required.includes(name),
    schema: typeof schema === "boolean" ? {} : schema,
  }));
}
