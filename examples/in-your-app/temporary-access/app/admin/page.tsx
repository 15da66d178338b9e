import { page } from "@/lib/guards";
import { isAdmin } from "@/lib/request-policy";

export default page(isAdmin, () => <h1>Administration</h1>);
