import type { ZxcvbnFactory } from "@zxcvbn-ts/core";
import { processWide } from "@/lib/base/process-wide";

const MIN_LENGTH = 10;
const MIN_SCORE = 3;
/** Scoring gets slower as the text gets longer, and the first 64 characters are enough to rate it. */
const SCORED_LENGTH = 64;

/** The dictionaries are large, so they are loaded when the first password is chosen. */
async function loadScorer(): Promise<ZxcvbnFactory> {
  const [core, common, english] = await Promise.all([
    import("@zxcvbn-ts/core"),
    import("@zxcvbn-ts/language-common"),
    import("@zxcvbn-ts/language-en"),
  ]);
  return new core.ZxcvbnFactory({
    dictionary: { ...common.dictionary, ...english.dictionary },
    graphs: common.adjacencyGraphs,
    translations: english.translations,
  });
}

/** Advice if the password is too easy to guess, given what is known about its owner. Null if it is strong enough. */
export async function passwordAdvice(password: string, known: readonly (string | null)[]): Promise<string | null> {
  const advice = "A few unrelated words make a strong password.";
  if (password.length < MIN_LENGTH) return `Use at least ${MIN_LENGTH} characters. ${advice}`;

  const personal = known.flatMap((text) => (text ? [text, ...text.split(/[\s@.]+/)] : []));
  const scorer = await processWide("zxcvbn", loadScorer);
  const { score, feedback } = scorer.check(password.slice(0, SCORED_LENGTH), ["keyward", "keyward-demo", ...personal]);
  return score >= MIN_SCORE ? null : `${feedback.warning ?? "This password is too easy to guess."} ${advice}`;
}
