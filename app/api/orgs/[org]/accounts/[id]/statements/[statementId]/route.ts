import { statements } from "@/lib/features/accounts";
import { route } from "@/lib/http";

export const GET = route(statements.read);
