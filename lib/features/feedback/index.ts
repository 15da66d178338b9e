import { type Feature, NAME, hasWord, nameOf, resource } from "@/lib/resources";
import { feedbackPolicy } from "./policy";
import { feedbackItem, newFeedback } from "./schema";

const entry = resource(feedbackPolicy, {
  path: "feedback",
  item: feedbackItem,
  include: { author: NAME },
  show: ({ author }) => ({ authorName: nameOf(author) }),
  label: ({ author }) => `From ${nameOf(author)}`,
  draft: (caller) => ({ authorId: caller.id }),
  search: ["body"],
  decidesAccess: false,
});

export const feedback = {
  list: entry.list({ searchAlso: (word) => [{ author: hasWord(word) }] }),
  read: entry.read(),
  create: entry.create(newFeedback, ({ db, caller, input }) =>
    db.feedback.create({ data: { ...input, orgId: caller.orgId, authorId: caller.id } }),
  ),
};

export const feedbackRecords = entry.records;

export const feedbackFeature: Feature = {
  api: Object.values(feedback),
  pages: { feedback: feedback.list, "feedback/new": feedback.create, "feedback/[id]": feedback.read },
  records: [feedbackRecords],
};
