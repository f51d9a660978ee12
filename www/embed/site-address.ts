let script: string | undefined;

export function noteScriptAddress(address: string): void {
  script = address;
}

/** The playground's own page, which lies beside the script unless an app has bundled that again. */
export function playgroundAddress(): string | undefined {
  return script && /^https?:.*(?<!\/\.vite\/deps)\/rdd-playground\.js([?#]|$)/.test(script)
    ? new URL("index.html", script).href
    : undefined;
}

export function isOnThisComputer(address: string): boolean {
  return /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/.test(address);
}
