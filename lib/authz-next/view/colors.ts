// Each is mixed with the page's own text color, so the views suit a light or a dark theme without knowing which.

export const GOOD = "color-mix(in srgb, #16a34a 65%, currentColor)";
export const BAD = "color-mix(in srgb, #ef4444 70%, currentColor)";
export const MUTED = "color-mix(in srgb, currentColor 72%, transparent)";
export const LINE = "color-mix(in srgb, currentColor 20%, transparent)";
