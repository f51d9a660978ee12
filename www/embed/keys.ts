/**
 * Keeps the keys pressed inside an embed from the page's shortcuts, which cannot see through a shadow root that the
 * reader is typing: mdBook turns pages on arrows, and MkDocs on letters. Keys that only the page has a use for pass.
 */
export function containKeys(element: HTMLElement): void {
  for (const type of ["keydown", "keypress", "keyup"] as const) {
    element.addEventListener(type, (event) => {
      const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.length === 1;
      const isForPage = isCommand || event.key === "Tab" || event.key === "Escape";
      if (event.defaultPrevented || !isForPage) event.stopPropagation();
    });
  }
}
