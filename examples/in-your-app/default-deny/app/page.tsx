import { anyone } from "@/lib/authz-next";
import { page } from "@/lib/guards";

// A public page has to say so.
export default page(anyone, () => <h1>Welcome</h1>);
