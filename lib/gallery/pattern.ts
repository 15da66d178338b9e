import type { Quote } from "./quote";
import type { RuleText } from "./sentences";
import type { Trial } from "./trial";

/** The patterns that most apps need. Each is also shown in the example blog. */
export const STARTER_IDS = ["default-deny", "owner-only", "permissions", "tenant-isolation", "sharing"] as const;

/** One page of the gallery. In all of its prose, backticks mark code and `[text](id)` links to another pattern. */
export interface Pattern {
  /** The last part of its address, and the name of its test. */
  readonly id: string;
  readonly title: string;
  readonly problem: string;
  /** Other words that people search for it by. */
  readonly keywords: readonly string[];
  /** From the live policies. Only what no policy expresses is written out. */
  readonly rule: readonly RuleText[];
  readonly allowed: Trial;
  readonly refused: Trial;
  /** Introduces the code in examples/in-your-app/<id>, and says what it leaves to the reader. */
  readonly inYourApp: string;
  /** Keyward's own code, in the order that a request meets it. */
  readonly steps: readonly Step[];
  readonly inBlog?: InBlog;
  readonly mistake: { readonly text: string; readonly code?: string };
  readonly whenNot: string;
  readonly aspNet: string;
}

export interface Step {
  readonly title: string;
  readonly text: string;
  readonly quotes: readonly Quote[];
}

/** The pattern in examples/blog, which uses the kit and nothing else of Keyward. */
export interface InBlog {
  readonly intro: string;
  /** The steps show a patch from examples/recipes, and must cover every file of it. */
  readonly patch?: string;
  readonly steps: readonly Step[];
  /** What to do in the running blog, and what should happen. */
  readonly checks: readonly string[];
  /** What an app with data of its own must do as well. */
  readonly afterwards: string;
}

export function step(title: string, text: string, ...quotes: readonly Quote[]): Step {
  return { title, text, quotes };
}

export function testOf({ id }: Pattern): Quote {
  return { kind: "source", file: `e2e/patterns/${id}.spec.ts`, names: [], highlight: [] };
}

export function mistakeOf({ mistake: { code } }: Pattern): Quote | undefined {
  return code === undefined ? undefined : { kind: "mistake", code };
}

/** All that a pattern's page quotes from Keyward and the blog. */
export function quotesOf(pattern: Pattern): Quote[] {
  const { steps, inBlog } = pattern;
  const everyStep = [...steps, ...(inBlog?.steps ?? [])];
  return [...everyStep.flatMap(({ quotes }) => quotes), mistakeOf(pattern) ?? [], testOf(pattern)].flat();
}
