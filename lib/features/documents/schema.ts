import { z } from "zod";
import { id, line, optionalParagraphs } from "@/lib/base/input";
import { itemOf } from "@/lib/resources";
import { itemsQuery, newOwner, parentInQuery } from "../shares/schema";

const fields = z.strictObject({ title: line(200), body: optionalParagraphs(20_000), folderId: id.nullable() });

export const newDocument = fields.partial({ body: true, folderId: true });
export const documentChanges = fields.extend({ ownerId: newOwner }).partial();
export const documentsQuery = itemsQuery.extend({ folderId: parentInQuery.optional() });

export const documentItem = itemOf(
  {
    title: z.string(),
    body: z.string(),
    folderId: z.string().nullable(),
    ownerId: z.string().nullable().describe("Null once its owner has left"),
    ownerName: z.string().nullable(),
    version: z.number(),
  },
  ["update", "move", "share", "delete"],
);
