import type { FieldSpec } from "@/components/form/fields";
import type { Caller } from "@/lib/access";
import { postPolicy } from "@/lib/features/posts/policy";
import type { PostItem } from "@/lib/features/posts/schema";

const HIDDEN_DRAFT = "You may not edit posts, so you will not see this draft again once it is saved. An editor will.";

export function postFields(caller: Caller, post?: PostItem): FieldSpec[] {
  const draft = { orgId: caller.orgId, authorId: post?.authorId ?? caller.id ?? "", status: "draft" };
  const statuses = [
    { value: "draft", label: "Draft", note: postPolicy.for(caller).can("view", draft) ? undefined : HIDDEN_DRAFT },
    { value: "published", label: "Published" },
  ];
  return [
    { name: "title", label: "Title", value: post?.title },
    { name: "body", label: "Body", type: "textarea", value: post?.body },
    { name: "status", label: "Status", type: "select", choices: statuses, value: post?.status ?? "draft" },
  ];
}
