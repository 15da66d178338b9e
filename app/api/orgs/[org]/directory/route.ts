import { people } from "@/lib/features/people";
import { route } from "@/lib/guards";

export const GET = route(people.names);
