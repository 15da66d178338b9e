import { statements } from "@/lib/features/accounts";
import { route } from "@/lib/guards";

export const GET = route(statements.read);
