import { z } from "zod";
import { paragraphs } from "@/lib/base/input";
import { itemOf } from "@/lib/endpoints/paging";

export const newFeedback = z.strictObject({ body: paragraphs(4000) });
export const feedbackItem = itemOf(
  { body: z.string(), authorId: z.string(), authorName: z.string(), createdAt: z.string() },
  [],
);

export type NewFeedback = z.infer<typeof newFeedback>;
export type FeedbackItem = z.infer<typeof feedbackItem>;
