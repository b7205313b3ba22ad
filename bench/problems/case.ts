import type { LayoutRequest } from "../../figure/plan/lay-out.js";
import type { Problem } from "../../src/problem/types.js";

export interface Case {
  name: string;
  problem: Problem;
  /** For a figure: what the panel asks besides, such as the spacing that may grow. */
  request?: Omit<LayoutRequest, "problem">;
}

export interface Suite {
  name: string;
  cases: Case[];
}
