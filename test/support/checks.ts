/** Each rule that must hold, under the words for its failure. */
export type Checks = Record<string, boolean>;

export function failures(checks: Checks): string[] {
  return Object.keys(checks).filter((fault) => !checks[fault]);
}
