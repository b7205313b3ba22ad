import fs from "node:fs";

/** On Linux, `maxRSS` starts from the size of the parent process, and the process's own status does not. */
export function peakMegabytes(): number {
  const status = process.platform === "linux" ? fs.readFileSync("/proc/self/status", "utf8") : "";
  return Number(/^VmHWM:\s*(\d+) kB/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}
