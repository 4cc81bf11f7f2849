// Swaps in a fresh copy of the page, which keeps the scroll position and, unlike
// a reload, can say that the relay has stopped answering.
"use strict";

const interval = 3000;

async function refresh() {
  try {
    const response = await fetch(location.pathname, { signal: AbortSignal.timeout(10000) });
    if (!response.ok) throw new Error(response.statusText);
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
    // Someone who has selected a hash is about to copy it.
    if (getSelection().isCollapsed) document.querySelector("main").replaceWith(fresh.querySelector("main"));
    document.title = fresh.title;
    document.body.classList.remove("offline");
  } catch {
    document.title = "offline · grubrelay";
    document.body.classList.add("offline");
  }
  setTimeout(refresh, interval);
}

setTimeout(refresh, interval);
