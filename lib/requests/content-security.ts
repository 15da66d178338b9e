/** Scripts run only with this response's nonce, and nothing is loaded from or sent to another origin. */
export function contentSecurityPolicy(nonce: string): string {
  // React's development build needs eval, and injects its own styles.
  const development = process.env.NODE_ENV === "development";
  return [
    "default-src 'self'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'${development ? " 'unsafe-eval'" : ""}`,
    `style-src 'self' ${development ? "'unsafe-inline'" : `'nonce-${nonce}'`}`,
    // Highlighted code and chart bars carry a style attribute.
    "style-src-attr 'unsafe-inline'",
    // The style sheet holds the menu's icons.
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}
