import { reports } from "@/lib/features/reports";
import { route } from "@/lib/http";

export const GET = route(reports.list);
