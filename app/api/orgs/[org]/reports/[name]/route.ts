import { reports } from "@/lib/features/reports";
import { route } from "@/lib/guard";

export const GET = route(reports.read);
