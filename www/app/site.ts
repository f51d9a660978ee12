// The site's own page. The engine starts to download before the rest of the script.
import { prepare } from "../runtime/run.ts";
import "../site/register.ts";

prepare();
import("./app.ts").then(
  ({ App }) => document.body.append(Object.assign(new App(), { standalone: true })),
  () => document.body.append("RDD Playground could not be downloaded. Check the connection, and reload the page."),
);
