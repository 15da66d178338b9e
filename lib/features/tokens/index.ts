import { collection } from "@/lib/endpoints/collection";
import type { Feature } from "@/lib/endpoints/endpoint";
import { tokenPolicy } from "./policy";
import { newToken, tokenItem } from "./schema";
import { createToken, revokeToken, tokenRecords } from "./service";

const endpoints = collection("tokens", tokenPolicy, tokenItem);

export const tokens = {
  list: endpoints.list(tokenRecords),
  read: endpoints.read(tokenRecords),
  create: endpoints.create(newToken, createToken),
  delete: endpoints.delete(revokeToken),
};

export const tokensFeature: Feature = { api: Object.values(tokens), pages: { "admin/tokens": tokens.list } };
