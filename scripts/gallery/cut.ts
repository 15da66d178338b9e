import type { Excerpt } from "@/lib/gallery/quote";

export interface Line {
  readonly text: string;
  /** A `gap` stands for lines that are left out. */
  readonly mark?: "highlight" | "added" | "removed" | "gap";
}

/** An excerpt that has yet to be coloured. */
export interface Cut extends Omit<Excerpt, "html"> {
  readonly lines: readonly Line[];
}

/** The gallery quotes something that is not there. */
export class QuoteError extends Error {}
