// The site's own page. The engine starts to download before the rest of the script.
import { prepare } from "../runtime/run.ts";
import "../site/register.ts";

prepare();
// The app imports this too, but only once its own file has arrived. It also reports a failure.
import("../workbench/workbench.ts").catch(() => {});
import("./app.ts").then(
  ({ App }) => document.body.append(Object.assign(new App(), { standalone: true })),
  () => document.body.append("RDD Playground could not be downloaded. Check the connection, and reload the page."),
);
