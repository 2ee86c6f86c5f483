/**
 * The content security policy of embed.html, with `origins` as the places that its files may come from.
 *
 * It cannot say `'self'`, which in Safari matches nothing inside a sandbox, and the build does not know the site's
 * address. So the page starts with a policy for any origin, and its only script at once adds one for its own.
 */
export function framePolicy(origins: string): string {
  return [
    "default-src 'none'",
    `script-src ${origins} 'wasm-unsafe-eval'`,
    "worker-src blob:",
    `connect-src ${origins}`,
    `font-src ${origins}`,
    `img-src ${origins} data: blob:`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}
