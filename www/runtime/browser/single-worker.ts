import * as engine from "virtual:engine/single";
import { servePage } from "./serve-page.ts";

servePage(engine);
