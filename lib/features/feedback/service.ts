import { type Caller, idOf } from "@/lib/auth/caller";
import { searchText } from "@/lib/base/search";
import type { Call } from "@/lib/endpoints/endpoint";
import { write } from "@/lib/endpoints/write";
import { records } from "../records";
import { scoped } from "../scoped";
import { NAME, nameOf } from "../users/name";
import { feedbackPolicy } from "./policy";
import type { FeedbackItem, NewFeedback } from "./schema";

const include = { author: NAME };

export const feedbackRecords = records(feedbackPolicy, {
  include,
  draft: (caller) => ({ authorId: caller.id }),
  label: (feedback) => `From ${nameOf(feedback.author)}`,
  show: ({ body, authorId, author, createdAt }) => ({
    body,
    authorId,
    authorName: nameOf(author),
    createdAt: createdAt.toISOString(),
  }),
});

export function sendFeedback(caller: Caller, { input }: Call<NewFeedback>): Promise<FeedbackItem> {
  return write(caller, async (caller) => {
    const data = { ...input, orgId: caller.orgId, authorId: idOf(caller), search: searchText(input.body) };
    return feedbackRecords.written(caller, await scoped(caller).feedback.create({ data, include }));
  });
}
