import { catalog } from "@/lib/features/catalog";
import { openapi } from "@/lib/features/openapi";
import { openApiDocument } from "@/lib/features/openapi/document";
import { route } from "@/lib/guards";

export const GET = route(openapi.document, () => Response.json(openApiDocument(catalog)));
