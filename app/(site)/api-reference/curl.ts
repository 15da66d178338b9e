import type { Schema } from "./fields";
import type { Operation } from "./operation-details";

// A request to copy for each operation. It has what the operation requires, and shell variables for the token and ids.

/** For the fields whose schema alone doesn't suggest a value that it accepts. */
const EXAMPLES: Readonly<Record<string, unknown>> = {
  email: "ann@example.com",
  key: "auditor",
  role: "viewer",
  roles: ["viewer"],
  scopes: ["products:read"],
  date: "2027-03-25",
  minutes: 60,
  priceCents: 1250,
  amountCents: 1250,
  method: "DELETE",
  path: "products/[id]",
  type: "post",
  action: "view",
  group: "acme-staff",
  password: "$PASSWORD",
  subject: { type: "user", id: "$USER_ID" },
  resource: { type: "post", id: "$POST_ID" },
};

/** Whole bodies, where the fields depend on each other. */
const BODIES: readonly (readonly [path: RegExp, body: object])[] = [
  [/\/shares$/, { userId: "$USER_ID", level: "viewer" }],
  [
    /\/access\/v1\/search\/subject$/,
    { subject: { type: "user" }, action: { name: "view" }, resource: EXAMPLES.resource },
  ],
  [
    /\/access\/v1\/search\/resource$/,
    { subject: EXAMPLES.subject, action: { name: "view" }, resource: { type: "post" } },
  ],
  [/\/access\/v1\/search\/action$/, { subject: EXAMPLES.subject, resource: EXAMPLES.resource }],
  [/\/access\/v1\/evaluation$/, { subject: EXAMPLES.subject, action: { name: "view" }, resource: EXAMPLES.resource }],
  [
    /\/access\/v1\/evaluations$/,
    { subject: EXAMPLES.subject, action: { name: "view" }, evaluations: [{ resource: EXAMPLES.resource }] },
  ],
  [/\/people\/\{id\}$/, { phone: "+1 202 555 0100" }],
];

/** `base` is the address of one organization's API. */
export function curlFor(base: string, method: string, path: string, { parameters, requestBody }: Operation): string {
  const required = parameters.filter((parameter) => parameter.in === "query" && parameter.required);
  const query = required.map(({ name, schema }) => `${name}=${String(exampleOf(name, schema))}`).join("&");
  const address = `${base}/${path.replace(/\{(\w+)\}/g, (_, name: string) => variableFor(name))}${query && `?${query}`}`;
  const parts = [
    "curl",
    ...(method === "get" ? [] : [`-X ${method.toUpperCase()}`]),
    `"${address}"`,
    '-H "Authorization: Bearer $TOKEN"',
  ];

  const schema = requestBody?.content?.["application/json"]?.schema;
  if (schema === undefined) return parts.join(" ");
  const body = JSON.stringify(BODIES.find(([pattern]) => pattern.test(`/${path}`))?.[1] ?? exampleOf("", schema));
  // The shell fills in a variable only outside single quotes.
  return [...parts, "-H 'Content-Type: application/json'", `-d '${body.replace(/\$[A-Z_]+/g, `'"$&"'`)}'`].join(" ");
}

function variableFor(name: string): string {
  return `$${name.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
}

function exampleOf(name: string, schema: Schema): unknown {
  if (schema.enum) return schema.enum[0];
  if (Object.hasOwn(EXAMPLES, name)) return EXAMPLES[name];
  if (schema.anyOf?.[0]) return exampleOf(name, schema.anyOf[0]);
  if (schema.type === "boolean") return true;
  if (schema.type === "integer" || schema.type === "number") return 1;
  if (schema.type === "array") return [];
  if (schema.properties === undefined) return /Id$|^(png|image)$/.test(name) ? variableFor(name) : "Example";
  // A change needs no field, so it gets the first.
  const fields = Object.entries(schema.properties);
  const shown = schema.required?.length
    ? fields.filter(([field]) => schema.required?.includes(field))
    : fields.slice(0, 1);
  return Object.fromEntries(shown.map(([field, of]) => [field, exampleOf(field, of)]));
}
