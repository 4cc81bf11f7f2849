/** When the focused control goes away, moves the focus to the row or the card that held it, and not to the top. */
export function keepFocusNearby(root: HTMLElement): void {
  let trail: EventTarget[] = [];
  root.addEventListener("focusin", (event) => {
    trail = event.composedPath();
  });
  new MutationObserver(() => {
    const [focused, ...around] = trail.filter((target) => target instanceof HTMLElement);
    if (!focused || focused.isConnected || document.activeElement !== document.body) return;
    around.find((element) => element.isConnected && element.hasAttribute("tabindex"))?.focus({ preventScroll: true });
  }).observe(root, { childList: true, subtree: true });
}
