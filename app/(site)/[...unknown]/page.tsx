import { missing } from "@/lib/base/problem";
import { site } from "@/lib/features/site/gates";
import { page } from "@/lib/guard";
import { ProblemPage } from "@/lib/guard/view/problem-page";

export default page(site.unknown, () => <ProblemPage problem={missing()} />);
