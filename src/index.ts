export type * from "./layout/types.js";
export type * from "./problem/types.js";
