// Brings the page up to date in place, which keeps the scroll position, the focus and
// a selection and, unlike a reload, can say that the relay has stopped answering.
"use strict";

const interval = 3000;
const attentionSpan = 60 * 60 * 1000;
let timer;
let lastSeen = Date.now();

// The daemon spends fewer calls on a page that nobody looks at, unless the account waits to be funded.
function isAttended() {
  return (!document.hidden && Date.now() - lastSeen < attentionSpan) || document.querySelector("#funds .low") !== null;
}

function patch(old, fresh) {
  if (old.isEqualNode(fresh)) return;
  if (old.nodeName !== fresh.nodeName || old.nodeType !== Node.ELEMENT_NODE) return old.replaceWith(fresh);
  for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) old.setAttribute(name, value);
  const [olds, freshes] = [[...old.childNodes], [...fresh.childNodes]];
  freshes.forEach((child, i) => (olds[i] ? patch(olds[i], child) : old.append(child)));
  for (const child of olds.slice(freshes.length)) child.remove();
}

async function refresh() {
  try {
    const query = isAttended() ? "" : "?unattended";
    const response = await fetch(location.pathname + query, { signal: AbortSignal.timeout(15000) });
    if (!response.ok) throw new Error(response.statusText);
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
    patch(document.querySelector("main"), fresh.querySelector("main"));
    document.title = fresh.title;
    document.body.classList.remove("offline");
  } catch {
    document.title = "offline · grubrelay";
    document.body.classList.add("offline");
  }
  clearTimeout(timer);
  timer = setTimeout(refresh, interval);
}

for (const sign of ["visibilitychange", "pointermove", "pointerdown", "keydown"]) {
  document.addEventListener(sign, () => (lastSeen = Date.now()));
}
// A browser slows the timers of a hidden tab.
document.addEventListener("visibilitychange", () => document.hidden || refresh());
timer = setTimeout(refresh, interval);
