import { signedIn } from "@/lib/authz-next";
import { page } from "@/lib/guards";

export default page(signedIn, async ({ db }) => <p>Your notes: {await db.note.count()}</p>);
