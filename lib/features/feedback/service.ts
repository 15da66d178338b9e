import { recordChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { searchText } from "@/lib/base/search";
import { db } from "@/lib/db";
import { authorize } from "@/lib/endpoints/authorize";
import type { Call } from "@/lib/endpoints/endpoint";
import { records } from "@/lib/service/records";
import { write } from "@/lib/endpoints/write";
import { feedbackPolicy } from "./policy";
import type { FeedbackItem, NewFeedback } from "./schema";

export const feedbackRecords = records({
  policy: feedbackPolicy,
  load: (query) => db().feedback.findMany({ ...query, include: { author: { select: { name: true } } } }),
  count: (query) => db().feedback.count(query),
  label: (feedback) => `From ${feedback.author.name}`,
  show: ({ body, authorId, author, createdAt }) => ({
    body,
    authorId,
    authorName: author.name,
    createdAt: createdAt.toISOString(),
  }),
});

export function sendFeedback(caller: Caller, { input }: Call<NewFeedback>): Promise<FeedbackItem> {
  return write(caller, async (caller) => {
    const data = { ...input, orgId: caller.orgId, authorId: idOf(caller), search: searchText(input.body) };
    authorize(caller, feedbackPolicy, "create", data);
    const { id } = await db().feedback.create({ data });
    await recordChange(caller, "feedback.create", id);
    return feedbackRecords.written(caller, id);
  });
}
