import { reports } from "@/lib/features/reports";
import { route } from "@/lib/guards";

export const GET = route(reports.list);
