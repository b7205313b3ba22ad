import { SAMPLE } from "../../plugin/sample/index.js";
import type { Sample } from "../../plugin/sample/types.js";
import { BOARD } from "./board.js";
import { BARE_EYE, LABELED_EYE } from "./eyes.js";
// Written by `npm run samples`.
import italy from "./italy.json";
import type { Design } from "./layers.js";
import { PHONE } from "./phone.js";

/** These come with their groups and orders. */
export const SAMPLES: Sample[] = [SAMPLE, italy];

export const DESIGNS: Design[] = [PHONE, BOARD, BARE_EYE, LABELED_EYE];
