import { people } from "@/lib/features/people";
import { route } from "@/lib/http";

export const GET = route(people.list);
