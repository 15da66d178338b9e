import type { FieldSpec } from "@/components/form/fields";
import {
  changeDocumentShare,
  changeFolderShare,
  revokeDocumentShare,
  revokeFolderShare,
  shareDocument,
  shareFolder,
} from "./actions";

export const ACTIONS = {
  folder: { create: shareFolder, update: changeFolderShare, delete: revokeFolderShare },
  document: { create: shareDocument, update: changeDocumentShare, delete: revokeDocumentShare },
};

/** A day, which lasts until its end in the person's own time zone. */
export function expiryFields(hint: string, optional = true): FieldSpec[] {
  return [
    { name: "expiresAt", label: "Last day", optional, hint },
    { name: "timeZone", label: "Time zone", type: "timeZone" },
  ];
}
