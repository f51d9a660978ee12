import "./chooser.ts";
import "./report.ts";
