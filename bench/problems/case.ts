import type { Problem } from "../../src/problem/types.js";

export interface Case {
  name: string;
  problem: Problem;
}

export interface Suite {
  name: string;
  cases: Case[];
}
