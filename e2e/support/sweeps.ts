/** The tags of a test that is repeated for each demo account. CI runs it for those `sampled`, and `test:exhaustive` for the rest. */
export function sweepTags(persona, sampled) {
  return sampled.includes(persona) ? "@slow" : "@slow @exhaustive";
}

/** The two sizes of a test that repeats one step, with their tags. CI runs `few`, and `test:exhaustive` runs `all`. */
export function sizes(few, all) {
  return [
    [few, "@slow"],
    [all, "@slow @exhaustive"],
  ];
}
