import { catalog } from "@/lib/features/catalog";
import { openapi } from "@/lib/features/openapi";
import { openApiDocument } from "@/lib/features/openapi/document";
import { handler } from "@/lib/http";

export const GET = handler(openapi.document, () => Response.json(openApiDocument(catalog)));
