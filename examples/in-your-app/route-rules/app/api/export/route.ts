import { all, signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";
import { passesRulesFor } from "@/lib/product-policy";

// The route gives its own name, so no spelling of the URL gets around a rule. With `all`, a rule only narrows access.
export const GET = route(all(signedIn, passesRulesFor("export")), ({ db }) => db.product.findMany());
