import { collection, pagesOf } from "@/lib/endpoints/collection";
import { type Feature, endpoint } from "@/lib/endpoints/endpoint";
import { maySome } from "@/lib/endpoints/gate";
import { pageOf } from "@/lib/endpoints/paging";
import { documentPolicy } from "./policy";
import { documentChanges, documentItem, documentsQuery, newDocument } from "./schema";
import { createDocument, deleteDocument, documentRecords, listDocuments, updateDocument } from "./service";

const endpoints = collection("documents", documentPolicy, documentItem);

export const documents = {
  list: endpoint("GET documents", {
    summary: "List documents",
    entry: maySome(documentPolicy, "view"),
    input: documentsQuery,
    output: pageOf(documentItem),
    run: listDocuments,
  }),
  read: endpoints.read(documentRecords),
  create: endpoints.create(newDocument, createDocument),
  update: endpoints.update(documentChanges, updateDocument),
  delete: endpoints.delete(deleteDocument),
};

export const documentsFeature: Feature = {
  api: Object.values(documents),
  pages: pagesOf("documents", documents),
  records: [documentRecords],
};
