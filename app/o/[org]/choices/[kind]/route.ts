import { pickerChoices } from "@/lib/features/choices";
import { route } from "@/lib/guards";

export const GET = route(pickerChoices);
