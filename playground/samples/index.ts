import { SAMPLE } from "../../plugin/sample/index.js";
import type { Sample } from "../../plugin/sample/types.js";
// Written by `npm run samples`.
import italy from "./italy.json";

export const SAMPLES: Sample[] = [SAMPLE, italy];
