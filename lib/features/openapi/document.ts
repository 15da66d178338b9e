import { type ZodOpenApiPathItemObject, createDocument, type oas31 } from "zod-openapi";
import { splitRoute } from "@/lib/access/route-limits";
import { groupBy, unique } from "@/lib/base/lists";
import type { Catalog } from "@/lib/resources";
import { operationOf, pathOf } from "./operation";
import { PROBLEMS, problem } from "./problems";

export const SECURITY_SCHEMES = {
  token: {
    type: "http",
    scheme: "bearer",
    description: "An API token, sent as Bearer. It can do what its scopes and its holder's present access both allow.",
  },
  tokenAsPassword: {
    type: "http",
    scheme: "basic",
    description: "An API token, as the password in Basic. The user name is ignored.",
  },
  jwt: {
    type: "http",
    scheme: "bearer",
    bearerFormat: "JWT",
    description: "An access token from the company directory, sent as Bearer. Its groups map to roles.",
  },
  session: {
    type: "apiKey",
    in: "cookie",
    name: "authjs.session-token",
    description:
      "A browser's session cookie. Its name starts with __Secure- over HTTPS, and with port-3000. on a port such as 3000. It is ignored beside an Authorization header.",
  },
} as const;

let cached: oas31.OpenAPIObject | undefined;

/** The JSON API as OpenAPI 3.1. Anyone may ask for it, and the catalog never changes, so it is built once. */
export function openApiDocument(catalog: Catalog): oas31.OpenAPIObject {
  return (cached ??= describe(catalog));
}

function describe({ api }: Catalog): oas31.OpenAPIObject {
  const paths = [...groupBy(api, pathOf)].map(([path, endpoints]): [string, ZodOpenApiPathItemObject] => [
    path,
    Object.fromEntries(endpoints.map((one) => [splitRoute(one.route).method.toLowerCase(), operationOf(one)])),
  ]);
  const content = { "application/problem+json": { schema: problem } };
  return createDocument({
    openapi: "3.1.0",
    info: {
      title: "Keyward API",
      version: "1",
      description:
        "Generated from the routes' own schemas and rules. An organization's route rules may narrow any route further.",
    },
    servers: [{ url: "/" }],
    tags: unique(api.map(({ route }) => splitRoute(route).collection)).map((name) => ({ name })),
    paths: Object.fromEntries(paths),
    components: {
      securitySchemes: SECURITY_SCHEMES,
      schemas: { Problem: problem },
      responses: Object.fromEntries(
        Object.entries(PROBLEMS).map(([status, description]) => [status, { description, content }]),
      ),
    },
  });
}
