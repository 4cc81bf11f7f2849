import { render } from "preact";
import { App } from "./app.js";
import { keepFocusNearby } from "./focus.js";

const main = document.querySelector("main");
if (main) {
  keepFocusNearby(main);
  render(<App />, main);
}
