/** Code that a page shows. The build cuts it from the repository, and fails if it is no longer there. */
export type Quote = SourceQuote | PatchQuote | { readonly kind: "mistake"; readonly code: string };

export interface SourceQuote {
  readonly kind: "source";
  readonly file: string;
  /** Top-level declarations, with `default` for the default export. None means the whole file. */
  readonly names: readonly string[];
  /** Short pieces of code. Each line that has one is highlighted, and so is the whole of a rule that has one. */
  readonly highlight: readonly string[];
}

/** What a patch does to one file of examples/blog. */
export interface PatchQuote {
  readonly kind: "patch";
  readonly patch: string;
  readonly file: string;
}

/** A whole file. */
export function file(path: string, ...highlight: readonly string[]): Quote {
  return { kind: "source", file: path, names: [], highlight };
}

/** Some declarations of a file, with the imports that they use. */
export function from(path: string, names: readonly string[], ...highlight: readonly string[]): Quote {
  return { kind: "source", file: path, names, highlight };
}

export function changeIn(patch: string, path: string): Quote {
  return { kind: "patch", patch, file: path };
}

export function keyOf(quote: Quote): string {
  return JSON.stringify(quote);
}

/** A quote, once the build has cut and highlighted it. */
export interface Excerpt {
  readonly path: string;
  readonly extent: "whole file" | "lines to add" | "excerpt" | "new file" | "diff" | "mistake";
  /** What the copy button gives. */
  readonly code: string;
  readonly html: string;
  readonly imports: readonly Import[];
  /** Declarations of the same file that it uses and doesn't show. */
  readonly omitted: readonly string[];
}

/** A recipe's folder in examples/in-your-app. The paths are those in the reader's app. */
export interface OwnCode {
  readonly files: readonly Excerpt[];
  readonly tests: readonly Excerpt[];
  readonly opensInPlayground: boolean;
}

export interface Import {
  /** A package's name, or a path from the root of the repository. */
  readonly module: string;
  readonly names: readonly string[];
}
