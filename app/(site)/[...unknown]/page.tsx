import { missing } from "@/lib/base/problem";
import { site } from "@/lib/features/site";
import { page } from "@/lib/guards";
import { RefusedByProxy } from "@/lib/requests/checks";

export default page(site.unknown, () => Promise.reject(new RefusedByProxy(missing())));
