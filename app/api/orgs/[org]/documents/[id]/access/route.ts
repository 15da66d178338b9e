import { shares } from "@/lib/features/shares";
import { route } from "@/lib/http";

export const GET = route(shares.document.access);
