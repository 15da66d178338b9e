import { page } from "@/lib/guards";
import { isAdmin } from "@/lib/user-policy";

export default page(isAdmin, async ({ db }) => <p>Users: {await db.user.count()}</p>);
