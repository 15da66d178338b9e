import { statements } from "@/lib/features/accounts";
import { route } from "@/lib/guard";

export const GET = route(statements.read);
