import { inflateSync, strFromU8, strToU8 } from "fflate";

/** worker.ts, bundled, deflated and in base 64, which halves its share of the plugin. The build defines it. */
declare const __PACKED_WORKER__: string;

export function workerSource(): string {
  return strFromU8(inflateSync(strToU8(atob(__PACKED_WORKER__), true)));
}
