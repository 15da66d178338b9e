import { z } from "zod";
import { line, paragraphs } from "@/lib/base/input";
import { itemOf } from "@/lib/resources";

const fields = { title: line(200), body: paragraphs(20_000), status: z.enum(["draft", "published"]) };

export const newPost = z.strictObject({ ...fields, status: fields.status.default("draft") });
export const postChanges = z.strictObject(fields).partial();

export const postItem = itemOf(
  {
    title: z.string(),
    body: z.string(),
    status: z.string(),
    authorId: z.string(),
    authorName: z.string().optional(),
    createdAt: z.string(),
    version: z.number(),
  },
  ["update", "delete"],
);

export type NewPost = z.infer<typeof newPost>;
export type PostChanges = z.infer<typeof postChanges>;
export type PostItem = z.infer<typeof postItem>;
