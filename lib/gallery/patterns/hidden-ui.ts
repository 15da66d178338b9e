import { productId } from "@/lib/demo/trade";
import { productPolicy } from "@/lib/features/products/policy";
import { type Pattern, step } from "../pattern";
import { from } from "../quote";
import { says } from "../sentences";
import { opens } from "../trial";

export const hiddenUi: Pattern = {
  id: "hidden-ui",
  title: "Show or hide buttons and menus by permission",
  problem:
    "A button that always fails is frustrating, and hiding a button protects nothing. The screen and the server both need the answer, and should get it from the same rule.",
  keywords: [
    "conditional rendering",
    "Can component",
    "UI",
    "navigation",
    "disable",
    "show a button",
    "link",
    "grey out",
  ],
  rule: [says(productPolicy, "delete")],
  allowed: opens("admin", `products/${productId.tent}`, "Adam sees every button.", "Archive"),
  refused: opens(
    "viewer",
    `products/${productId.tent}`,
    "Victor sees none. Turn on X-ray in the top bar to see where they would be, and why they are hidden.",
    "Trail tent",
    "Archive",
  ),
  inYourApp:
    "Ask the query for a decision, and show the control if it is true. The page or action behind the control still needs its own guard.",
  steps: [
    step(
      "Ask the policy on the page",
      "`explain` gives a decision for each action on this product. Each button is wrapped in its decision.",
      from("app/o/[org]/products/[id]/page.tsx", ["default"], "productRecords.explain(", "decision={"),
    ),
    step(
      "Render only what is allowed",
      "The kit's `Can` renders its children only if the decision allows them, so a hidden control is never sent to the browser. Keyward's `fallback` says why it is hidden, under X-ray or when a larger plan would allow it.",
      from("components/controls.tsx", ["whyHidden", "CanLink"], "<Can "),
    ),
    step(
      "Build the menu from the pages' rules",
      "A menu item has no rule of its own. It asks the endpoint of the page that it links to.",
      from("components/shell/sections.ts", ["menuOf"]),
    ),
    step(
      "Guard the server action anyway",
      "Anyone can post to an action, whether or not they were shown its button.",
      from("app/o/[org]/products/actions.ts", ["deleteProduct"]),
    ),
  ],
  mistake: {
    text: "Sending roles to the browser and writing the rule again there. The two copies drift apart.",
    code: `// The server asks for product:delete, which other roles may have.
const { data: session } = useSession();
return session?.user.role === "admin" && <DeleteButton />;`,
  },
  whenNot: "If people should learn that a feature exists, show the control disabled, with `decision.reason`.",
  aspNet: "Use `@inject IAuthorizationService` in a Razor view, or `<AuthorizeView Policy>` in Blazor.",
};
