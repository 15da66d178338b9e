import { missing } from "@/lib/base/problem";
import { site } from "@/lib/features/site/gates";
import { page } from "@/lib/http";
import { ProblemPage } from "@/lib/http/view/problem-page";

export default page(site.unknown, () => <ProblemPage problem={missing()} />);
