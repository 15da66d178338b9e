import { missing } from "@/lib/base/problem";
import { site } from "@/lib/features/site/gates";
import { page } from "@/lib/http";

export default page(site.unknownInOrganization, () => Promise.reject(missing()));
