"use server";

import { links } from "@/lib/features/links";
import { shares } from "@/lib/features/shares";
import { action } from "@/lib/guards";

const SHARED = { notice: "Shared. It applies from their next click." };

export const shareFolder = action(shares.folder.create, () => SHARED);
export const changeFolderShare = action(shares.folder.update);
export const revokeFolderShare = action(shares.folder.delete);

export const shareDocument = action(shares.document.create, () => SHARED);
export const changeDocumentShare = action(shares.document.update);
export const revokeDocumentShare = action(shares.document.delete);

export const createLink = action(links.create, ({ id, url }) => ({
  notice: "Copy the link now. It is not shown again.",
  secret: url,
  secretOf: [id],
}));
export const revokeLink = action(links.delete);
