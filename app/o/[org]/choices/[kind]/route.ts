import { pickerChoices } from "@/lib/features/choices";
import { route } from "@/lib/guard";

export const GET = route(pickerChoices);
