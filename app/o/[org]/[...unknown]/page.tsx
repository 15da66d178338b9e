import { missing } from "@/lib/base/problem";
import { site } from "@/lib/features/site";
import { page } from "@/lib/guards";

export default page(site.unknownInOrganization, () => Promise.reject(missing()));
