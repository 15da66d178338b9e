import { type Feature, endpoint, isPublic } from "@/lib/resources";

const sameForAll = isPublic("it describes the API, and no organization");

export const openapi = {
  document: endpoint("GET /api/openapi.json", { entry: sameForAll }),
  reference: endpoint("GET /api-reference", { entry: sameForAll }),
};

export const openapiFeature: Feature = { handlers: [openapi.document], pages: { "/api-reference": openapi.reference } };
