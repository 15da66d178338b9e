import { z } from "zod";
import { id, line } from "@/lib/base/input";
import { itemOf } from "@/lib/resources";
import { itemsQuery, newOwner, parentInQuery } from "../shares/schema";

const fields = z.strictObject({ name: line(200), parentId: id.nullable(), locked: z.boolean() });

export const newFolder = fields.partial({ parentId: true, locked: true });
export const folderChanges = fields.extend({ ownerId: newOwner }).partial();
export const foldersQuery = itemsQuery.extend({
  parentId: parentInQuery.optional(),
  top: z.enum(["true"]).optional().describe("Only the folders that aren't in one that the caller may view"),
});

export const folderItem = itemOf(
  {
    name: z.string(),
    parentId: z.string().nullable(),
    locked: z.boolean().describe("This folder's own lock. One above it applies too"),
    ownerId: z.string().nullable().describe("Null once its owner has left"),
    ownerName: z.string().nullable(),
    version: z.number(),
  },
  ["update", "move", "lock", "share", "delete"],
);
