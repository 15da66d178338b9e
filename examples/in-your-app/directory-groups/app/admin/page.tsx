import { page } from "@/lib/guards";
import { isAdmin } from "@/lib/mapping-policy";

export default page(isAdmin, async ({ db }) => <p>Mappings: {await db.groupMapping.count()}</p>);
