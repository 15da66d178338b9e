"use server";

import { people } from "@/lib/features/people";
import { action } from "@/lib/guards";

export const updatePerson = action(people.update, () => ({ notice: "Saved." }));
