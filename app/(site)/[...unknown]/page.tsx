import { notFound } from "next/navigation";
import { site } from "@/lib/features/site/gates";
import { page } from "@/lib/guard";

export default page(site.unknown, () => notFound());
