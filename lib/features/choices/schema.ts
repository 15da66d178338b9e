import { z } from "zod";
import { optionalLine } from "@/lib/base/input";
import { listQuery, pageOf } from "@/lib/resources";

export const choicesQuery = listQuery.extend({
  about: optionalLine(128).default(""),
  values: optionalLine(4000).optional().describe("Only these choices, with commas between them"),
});

const choice = z.object({ value: z.string(), label: z.string(), sends: z.record(z.string(), z.number()).optional() });
export const choicesPage = pageOf(choice);

export type ChoicesQuery = z.infer<typeof choicesQuery>;

export interface Choice {
  readonly value: string;
  readonly label: string;
  /** Shown while this is the one chosen. */
  readonly note?: string;
  /** The name that the API has for it, shown under the label of its box. */
  readonly code?: string;
  /** Further input that goes with this choice from a menu, such as the price that its label shows. */
  readonly sends?: Readonly<Record<string, number>>;
  /** Why choosing or clearing it would be refused. */
  readonly disabledBecause?: string;
}

/** What a picker starts with. Spread it into a field. */
export interface PickerOptions {
  readonly choices: readonly Choice[];
  /** Where to search and load more, if there are more choices than these. */
  readonly more?: { readonly url: string; readonly next: string };
}
