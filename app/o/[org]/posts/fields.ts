import type { FieldSpec } from "@/components/form/fields";
import type { PostItem } from "@/lib/features/posts/schema";

const STATUSES = [
  { value: "draft", label: "Draft" },
  { value: "published", label: "Published" },
];

export function postFields(post?: PostItem): FieldSpec[] {
  return [
    { name: "title", label: "Title", value: post?.title },
    { name: "body", label: "Body", type: "textarea", value: post?.body },
    { name: "status", label: "Status", type: "select", choices: STATUSES, value: post?.status ?? "draft" },
  ];
}
