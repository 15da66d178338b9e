// docs/guards.md: "The proxy"
import { proxy } from "@/lib/guards";

export default proxy({ requireSignIn: ["/drafts"] });
