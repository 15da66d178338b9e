import { STATUS_CODES } from "node:http";
import { z } from "zod";
import type { ZodOpenApiResponseObject } from "zod-openapi";
import type { Endpoint } from "@/lib/resources";
import { ALWAYS_RETURNED, echoesRecord } from "@/lib/resources/endpoint";

const TEXT = { schema: z.string() };
const ETAG = { description: "The record's `version`, to send back as `If-Match`", schema: { type: "string" } } as const;
const WARNING = z.string().optional().describe("Present when the caller may not read what they have saved");

/** The response of an endpoint that succeeds. */
export function successOf(endpoint: Endpoint): ZodOpenApiResponseObject {
  const { output, status, csv } = endpoint;
  const description = STATUS_CODES[status] ?? "";
  if (status === 204) return { description };
  if (typeof output === "string") return { description, content: { [output]: TEXT } };

  const isObject = output instanceof z.ZodObject;
  const schema = isObject ? bodyOf(endpoint, output) : output;
  return {
    description,
    content: { "application/json": { schema }, ...(csv && { "text/csv": TEXT }) },
    ...(isObject && "version" in output.shape && { headers: { ETag: ETAG } }),
  };
}

/** The response to a write can differ from its declared schema, because the caller may be unable to read the record. */
function bodyOf(endpoint: Endpoint, output: z.ZodObject): z.ZodObject {
  const body = endpoint.writes && "can" in output.shape ? output.extend({ warning: WARNING }) : output;
  if (!echoesRecord(endpoint)) return body;
  const withheld = Object.entries<z.ZodType>(body.shape).filter(([name]) => !ALWAYS_RETURNED.includes(name));
  return body
    .extend(Object.fromEntries(withheld.map(([name, field]) => [name, field.optional()])))
    .describe("A caller who may not GET this record is given only the required fields, and those they sent.");
}
