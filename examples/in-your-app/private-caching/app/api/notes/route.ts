import { signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";

// The guard sets `Cache-Control: private, no-store` on every response, even if your code asks for another.
export const GET = route(signedIn, ({ db }) => db.note.findMany());
