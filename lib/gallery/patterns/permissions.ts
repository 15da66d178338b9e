import { productId } from "@/lib/demo/trade";
import { roomId } from "@/lib/demo/writing";
import { auditPolicy } from "@/lib/features/audit/policy";
import { feedbackPolicy } from "@/lib/features/feedback/policy";
import { orderPolicy } from "@/lib/features/orders/policy";
import { postPolicy } from "@/lib/features/posts/policy";
import { productPolicy } from "@/lib/features/products/policy";
import { rolePolicy } from "@/lib/features/roles/policy";
import { roomPolicy } from "@/lib/features/rooms/policy";
import { type Pattern, answers, opens } from "../pattern";
import { says } from "../sentences";

const orderKnife = `orders/new?productId=${productId.knife}`;

export const PERMISSIONS: readonly Pattern[] = [
  {
    id: "permissions",
    title: "Permissions, not role names",
    problem:
      "Code that names roles needs a release whenever a customer reorganizes. Code that asks for a permission leaves that choice to their admins.",
    rule: [says(postPolicy, "update"), says(rolePolicy, "update")],
    excerpts: ["post-rules", "effective-permissions"],
    mistake: "Matching wildcards with `startsWith`, so that `post:edit` quietly covers `post:editorial`.",
    whenNot: "With two fixed kinds of user and no customer admins, a role check is shorter and just as safe.",
    aspNet:
      "A permission requirement and its handler, with an `IAuthorizationPolicyProvider` that makes a policy for each name.",
    allowed: opens("admin", "admin/roles", "Adam decides which roles hold what.", "post:edit:any"),
    refused: answers(403, "manager", "admin/roles", "Mara lacks role:manage.", "you have role:manage false"),
  },
  {
    id: "personal-overrides",
    title: "Personal grants and denies",
    problem:
      "One person needs one thing more, or one thing less, than their role. A role for each exception soon leaves more roles than people.",
    rule: [
      says(auditPolicy, "view"),
      says(postPolicy, "create"),
      "You have what your roles and grants give, less your denies.",
    ],
    excerpts: ["effective-permissions"],
    mistake: "Applying them in order, so that a role assigned later brings back what was denied.",
    whenNot: "When several people have the same exception. That is a role.",
    aspNet: "User claims beside role claims in Identity. It has no deny: a handler calls `context.Fail()`.",
    allowed: opens("trainee", "admin/audit", "Tomás is granted audit:view.", "Sign-ins, refusals and changes"),
    refused: answers(403, "trainee", "posts/new", "He is denied post:create, which his role has."),
  },
  {
    id: "claims",
    title: "Claims",
    problem:
      "A group of people should reach a record without each being added to it. The record names a key, and whoever holds that claim comes in.",
    rule: [says(roomPolicy, "view")],
    excerpts: ["room-policy"],
    mistake: "Joining claims into one string and asking `includes`, so that `spring` opens `spring-launch`.",
    whenNot: "When you will be asked exactly who is in. A list of participants answers that directly.",
    aspNet: "`RequireClaim` for a fixed value; a resource-based handler with `User.HasClaim` for a record's.",
    allowed: opens(
      "consultant",
      `rooms/${roomId.launch}`,
      "Carla holds key=spring-launch.",
      "The photographs are back",
    ),
    refused: answers(404, "member", `rooms/${roomId.launch}`, "For Mei the room does not exist."),
  },
  {
    id: "computed-requirement",
    title: "A computed requirement",
    problem:
      "Being 18 is not stored anywhere: it follows from a birth date and today. The birth date may also be missing, and then the answer is neither yes nor no.",
    rule: [says(orderPolicy, "create")],
    excerpts: ["is-adult", "order-terms", "order-create"],
    mistake: "Refusing when `age < 18`, which is false for an unknown age, and so lets that person through.",
    whenNot: "When it needs a slow call to another service. Store that verdict, and check the stored one.",
    aspNet: "A custom `IAuthorizationRequirement` with its handler, as in the documentation's minimum-age example.",
    allowed: opens("member", orderKnife, "Mei is 28.", "Place order"),
    refused: answers(403, "junior", orderKnife, "Jonah is 17.", "age limit"),
  },
  {
    id: "superuser",
    title: "A superuser, within limits",
    problem:
      "Whoever runs the platform must be able to help in any organization. That should not let them approve their own order, or act unseen.",
    rule: [says(feedbackPolicy, "create", "superuser", "leadership")],
    excerpts: ["create-authz"],
    mistake: "Starting every check with `if (user.isRoot) return true`, which skips the denies and the tenant too.",
    whenNot: "If customers are promised that you cannot read their data. Have them invite you instead.",
    aspNet:
      "An `IAuthorizationHandler` that succeeds every pending requirement. Another handler's `Fail()` still wins.",
    allowed: opens(
      "root",
      `rooms/${roomId.leadership}`,
      "Robin is a member of nothing, and reads this.",
      "second warehouse",
    ),
    refused: answers(403, "root", `products/${productId.lantern}/edit`, "A deny still binds.", "An archived product"),
  },
  {
    id: "public-by-setting",
    title: "Public by a setting",
    problem:
      "Some organizations publish their posts to the world, and others do not. The same route is then public or private according to a row in the database.",
    rule: [says(postPolicy, "view", "public post", "names are for members")],
    excerpts: ["public-posts"],
    mistake: "Skipping authorization when the setting is on, which publishes the drafts too.",
    whenNot: "For a busy public site. Publish to a separate route that can be cached, and never reads a cookie.",
    aspNet:
      "`[AllowAnonymous]` on the action, then `IAuthorizationService.AuthorizeAsync` with a handler that reads the setting.",
    allowed: opens(
      "nobody",
      "/o/globex/posts",
      "Globex has it on. Its draft stays hidden.",
      "Ten years of Globex",
      "Wholesale prices",
    ),
    refused: answers(401, "nobody", "posts", "Acme has it off."),
  },
  {
    id: "hidden-ui",
    title: "Hide what would be refused",
    problem:
      "A button that always fails is a bad experience, and a hidden button is no protection. Both the screen and the server need the answer, from one rule.",
    rule: [says(productPolicy, "delete")],
    excerpts: ["can", "menu"],
    mistake: "Sending roles to the browser and writing the rule again there. The two copies drift apart.",
    whenNot: "When people should learn that a feature exists. Show the control disabled, with `decision.reason`.",
    aspNet: "`@inject IAuthorizationService` in a Razor view, or `<AuthorizeView Policy>` in Blazor.",
    allowed: opens("admin", `products/${productId.tent}`, "Adam has every button.", "Archive"),
    refused: opens(
      "viewer",
      `products/${productId.tent}`,
      "Victor has none. X-ray shows where they would be.",
      "Trail tent",
      "Archive",
    ),
  },
];
