import { render } from "preact";
import { App } from "./app.js";

const main = document.querySelector("main");
if (main) render(<App />, main);
