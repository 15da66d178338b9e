import { collection } from "@/lib/endpoints/collection";
import type { Feature } from "@/lib/endpoints/endpoint";
import { feedbackPolicy } from "./policy";
import { feedbackItem, newFeedback } from "./schema";
import { feedbackRecords, sendFeedback } from "./service";

const endpoints = collection("feedback", feedbackPolicy, feedbackItem);

export const feedback = {
  list: endpoints.list(feedbackRecords),
  read: endpoints.read(feedbackRecords),
  create: endpoints.create(newFeedback, sendFeedback),
};

export const feedbackFeature: Feature = {
  api: Object.values(feedback),
  pages: { feedback: feedback.list, "feedback/new": feedback.create, "feedback/[id]": feedback.read },
  records: [feedbackRecords],
};
