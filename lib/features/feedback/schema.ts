import { z } from "zod";
import { paragraphs } from "@/lib/base/input";
import { itemOf } from "@/lib/resources";

export const newFeedback = z.strictObject({ body: paragraphs(4000) });
export const feedbackItem = itemOf(
  { body: z.string(), authorId: z.string(), authorName: z.string(), createdAt: z.string() },
  [],
);
