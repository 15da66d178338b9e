// Set these variables in your CSS to use your own colors. By default each is mixed with the page's own text color, so the
// views suit a light or a dark theme without knowing which.
export const GOOD = "var(--authz-good, color-mix(in srgb, #16a34a 65%, currentColor))";
export const BAD = "var(--authz-bad, color-mix(in srgb, #ef4444 70%, currentColor))";
export const MUTED = "var(--authz-muted, color-mix(in srgb, currentColor 72%, transparent))";
export const LINE = "var(--authz-line, color-mix(in srgb, currentColor 20%, transparent))";
