import { Screen } from "@/components/screen";
import { site } from "@/lib/features/site";
import { page } from "@/lib/guards";
import { InBrowser } from "./in-browser";

export default page(site.playground, () => (
  <Screen
    title="Playground"
    lead="Change a rule, see who gains or loses access, and take the policy and its test home. The code runs in a sandbox in your browser, and is sent nowhere."
    back={{ href: "/patterns", label: "Patterns" }}
  >
    <InBrowser />
  </Screen>
));
