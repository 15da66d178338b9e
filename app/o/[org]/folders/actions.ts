"use server";

import { explorer } from "@/lib/features/explorer";
import { folders } from "@/lib/features/folders";
import { action } from "@/lib/guards";

export const createFolder = action(folders.create, ({ id }) => ({ goTo: `folders/${id}` }));
// Taking over a folder is done from the page of one above it, and stays there.
export const updateFolder = action(folders.update, ({ id }, { input }) =>
  input.ownerId ? {} : { goTo: `folders/${id}` },
);
export const deleteFolder = action(folders.delete, () => ({ goTo: "documents" }));
export const previewFolder = action(explorer.whatIfFolder, (data) => ({ data }));
