"use server";

import { documents } from "@/lib/features/documents";
import { explorer } from "@/lib/features/explorer";
import { action } from "@/lib/guards";

export const createDocument = action(documents.create, ({ id }) => ({ goTo: `documents/${id}` }));
export const updateDocument = action(documents.update, ({ id }, { input }) =>
  input.ownerId ? {} : { goTo: `documents/${id}` },
);
export const deleteDocument = action(documents.delete, () => ({ goTo: "documents" }));
export const previewDocument = action(explorer.whatIfDocument, (data) => ({ data }));
