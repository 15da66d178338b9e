import { userId } from "@/lib/demo/personas";
import { accountId, orderId, productId } from "@/lib/demo/trade";
import { postId, roomId } from "@/lib/demo/writing";
import { accountPolicy, statementPolicy } from "@/lib/features/accounts/policy";
import { orderPolicy } from "@/lib/features/orders/policy";
import { personPolicy } from "@/lib/features/people/policy";
import { postPolicy } from "@/lib/features/posts/policy";
import { productPolicy } from "@/lib/features/products/policy";
import { messagePolicy, roomPolicy } from "@/lib/features/rooms/policy";
import { type Pattern, answers, opens } from "../pattern";
import { says } from "../sentences";

const mei = `people/${userId.member}`;

export const RECORDS: readonly Pattern[] = [
  {
    id: "owner-only",
    title: "Only its author",
    problem:
      "Everyone may edit posts, but only their own. No check at the door can decide that, because the answer depends on the record.",
    rule: [says(postPolicy, "update"), says(postPolicy, "view", "published", "author", "editor")],
    excerpts: ["post-rules", "update-post", "require"],
    mistake: "Checking on the edit page and not in its server action, which anyone can post to with any id.",
    whenNot: "When records belong to a team. An author who leaves would strand them.",
    aspNet: "Resource-based authorization: `AuthorizeAsync(User, post, Operations.Update)`.",
    allowed: opens("member", `posts/${postId.memberPost}/edit`, "Mei edits her own post.", "Save"),
    refused: answers(
      403,
      "member",
      `posts/${postId.styleGuide}/edit`,
      "This one is Elena's.",
      "its author is you false",
    ),
  },
  {
    id: "edit-scopes",
    title: "Own, category or any",
    problem:
      "People edit what they made, what is in their category, or everything. An edit can also change the very column that gave them the right.",
    rule: [says(productPolicy, "update"), says(productPolicy, "restore")],
    excerpts: ["product-policy", "before-and-after"],
    mistake: "Checking only the record as it was, so that an editor can move it into a category that is not theirs.",
    whenNot:
      "For scopes nested to any depth, such as folders. That takes a table of ancestors, or a relationship store.",
    aspNet:
      "Several `AuthorizationHandler<EditRequirement, Product>`, called before and after the changes are applied.",
    allowed: opens("editor", `products/${productId.tent}/edit`, "Camping is Elena's category.", "Save"),
    refused: answers(403, "editor", `products/${productId.saw}/edit`, "Tools is not.", "one of your categories false"),
  },
  {
    id: "tenant-isolation",
    title: "Tenant isolation",
    problem:
      "Every organization's rows share the same tables. An id can arrive in a path, in a body or under the wrong parent, and each is a way across.",
    rule: [says(productPolicy, "view"), "To every rule the core adds: and its organization is the one you are in."],
    excerpts: ["create-authz", "id-in-body", "child-under-parent"],
    mistake: "Checking membership of the organization in the path, then loading the record by its id alone.",
    whenNot:
      "Where a contract demands separate storage, give each tenant a database. Row-level security is a good second wall in either case.",
    aspNet: "An EF Core global query filter, `HasQueryFilter(row => row.TenantId == tenant.Id)`.",
    allowed: opens(
      "consultant",
      `/o/globex/products/${productId.beans}`,
      "Carla belongs to both, and sees this at Globex.",
      "Huila beans",
    ),
    refused: answers(404, "consultant", `products/${productId.beans}`, "The same id under Acme is nothing."),
  },
  {
    id: "role-or-owner",
    title: "Its owner, or an overseer",
    problem:
      "An order is private to whoever placed it, and some people oversee them all. Both should use the same pages and the same API.",
    rule: [says(orderPolicy, "view")],
    excerpts: ["order-view"],
    mistake: "Building a second, “admin” endpoint, which then misses the next fix to the first.",
    whenNot: "When overseers need a different thing altogether, such as totals. Give them a report.",
    aspNet: "Two handlers for one requirement: one for the owner, and one for the role.",
    allowed: opens("finance", `orders/${orderId.memberPending}`, "Farid has order:view:any.", "Steel flask"),
    refused: answers(404, "member2", `orders/${orderId.memberPending}`, "Noor did not place it."),
  },
  {
    id: "separation-of-duties",
    title: "Separation of duties",
    problem:
      "Spending takes two people, however senior the first one is. Two approvers may also press the button at the same moment.",
    rule: [says(orderPolicy, "approve")],
    excerpts: ["order-approve", "approve-order", "write"],
    mistake: "Reading the status and writing it in separate steps, so that both approvals find it pending.",
    whenNot: "In an organization of one, where nothing could ever be approved.",
    aspNet: "A resource-based handler that calls `Fail()` for the requester, and an EF Core concurrency token.",
    allowed: opens("manager", `orders/${orderId.memberPending}`, "Mara may approve Mei's order.", "approve allowed"),
    refused: opens(
      "manager",
      `orders/${orderId.managerPending}`,
      "Her own has no such button.",
      "approve refused own order",
    ),
  },
  {
    id: "same-manager",
    title: "My team, my reports",
    problem:
      "Who you may see follows the organization chart. Some people have no manager, and that must not make them one another's team.",
    rule: [says(personPolicy, "view", "oneself", "same team", "direct report", "staff records")],
    excerpts: ["person-view"],
    mistake: "Filtering by `managerId: user.managerId`. Prisma reads null as “has none”, and undefined as “no filter”.",
    whenNot: "For everyone below me at any depth. Keep a table of ancestors, and follow it as a relation.",
    aspNet: "A resource-based handler that compares a claim with the record, and a matching `Where` for lists.",
    allowed: opens("supervisor", mei, "Sam and Mei share a manager.", "Buyer"),
    refused: answers(404, "supervisor", `people/${userId.member2}`, "Noor has another."),
  },
  {
    id: "field-level",
    title: "Field by field",
    problem:
      "One record holds a phone number, a job and a salary, and each has different readers and writers. A form for each role would multiply without end.",
    rule: [says(personPolicy, "update"), says(personPolicy, "view", "oneself", "staff records", "pay is private")],
    excerpts: ["person-fields", "authorize-fields", "person-form"],
    mistake:
      "Passing the whole record to a client component that does not draw the salary. It is in the page's payload all the same.",
    whenNot: "When the private fields always travel together. A table and a policy of their own are simpler.",
    aspNet: "Nothing built in: a view model for each audience, and `[Bind]` against overposting.",
    allowed: opens("finance", mei, "Farid sets the salary, and only reads the rest.", "Annual salary"),
    refused: opens("hr", mei, "Hana edits the job. The salary is never sent.", "Job title", "Annual salary"),
  },
  {
    id: "granted-records",
    title: "Granted records",
    problem:
      "Access to accounts is handed out one at a time, and covers each account's statements. One person may hold thousands of such grants.",
    rule: [says(accountPolicy, "view"), says(statementPolicy, "view")],
    excerpts: ["account-policy", "child-under-parent"],
    mistake: "Loading the granted ids into the session and filtering with `in`, which breaks once there are many.",
    whenNot: "When the grants follow an attribute, such as a region. Compare the attribute.",
    aspNet: "A resource-based handler that queries an access-control table.",
    allowed: opens(
      "member",
      `accounts/${accountId.purchasing}/statements`,
      "Mei is granted this account.",
      "Packing materials",
    ),
    refused: answers(404, "member", `accounts/${accountId.travel}/statements`, "She is not granted this one."),
  },
  {
    id: "live-participants",
    title: "Live streams",
    problem:
      "A stream is one request that lasts for hours. Someone who is removed from the room in that time is still connected.",
    rule: [says(messagePolicy, "view"), says(roomPolicy, "view"), says(roomPolicy, "update")],
    excerpts: ["room-policy", "next-messages"],
    mistake: "Authorizing only when the connection opens.",
    whenNot:
      "With many thousands of listeners, polling costs too much. Wake streams by a notification, and keep the check before each delivery.",
    aspNet:
      "`[Authorize]` on a SignalR hub. The principal is kept for the whole connection, so you recheck and leave groups yourself.",
    allowed: opens("junior", `rooms/${roomId.warehouse}`, "Jonah takes part.", "The morning delivery"),
    refused: answers(404, "owner", `rooms/${roomId.warehouse}`, "Even the owner does not."),
  },
  {
    id: "filtered-lists",
    title: "Filtered lists",
    problem:
      "A list has to hold exactly the records that would open one by one. So do its searches, its totals and its exports.",
    rule: [says(orderPolicy, "view"), "The same rule is compiled to a Prisma filter."],
    excerpts: ["list", "filtered-report"],
    mistake: "Fetching a page and then filtering it, which gives short pages and counts that betray what is hidden.",
    whenNot: "When the rule needs something that the database lacks. Store that in a column first.",
    aspNet: "Nothing built in: handlers judge one object, so the `IQueryable` filter is written a second time.",
    allowed: opens("manager", "orders", "Mara's list has everyone's orders.", "Folding saw"),
    refused: opens("member", "orders", "Mei's has only her own.", "Steel flask", "Folding saw"),
  },
];
