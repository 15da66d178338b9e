import type { Feature } from "@/lib/endpoints/endpoint";
import { gate, isPublic } from "@/lib/endpoints/gate";

const sameForAll = isPublic("it describes the API, and no organization");

export const openapi = {
  document: gate("GET /api/openapi.json", sameForAll),
  reference: gate("GET /api-reference", sameForAll),
};

export const openapiFeature: Feature = { handlers: [openapi.document], pages: { "/api-reference": openapi.reference } };
