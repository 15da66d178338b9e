/** The tags of a test that is repeated for each demo account. CI runs it for those `sampled`, and `test:exhaustive` for the rest. */
export function sweepTags(persona, sampled) {
  return sampled.includes(persona) ? "@slow" : "@slow @exhaustive";
}
