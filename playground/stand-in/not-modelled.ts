/** Figma may well allow this, but the stand-in cannot say what would happen. */
export class NotModelled extends Error {
  constructor(what: string) {
    super(`The stand-in does not model ${what}.`);
  }
}
