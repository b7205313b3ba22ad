// With the panel hidden, notifications are all that the user sees, and Figma cuts each at 100 characters.
const LONGEST = 100;
const MOST = 4;

/** A message in pieces that fit, broken after a sentence where that can be done, and else after a word. */
function piecesOf(message: string): string[] {
  if (message.length <= LONGEST) return [message];
  const head = message.slice(0, LONGEST + 1);
  const cut = head.lastIndexOf(". ") + 1 || Math.max(0, head.lastIndexOf(" ")) || LONGEST;
  return [message.slice(0, cut), ...piecesOf(message.slice(cut).trim())];
}

/** An error is shown as one notification, which starts with its cause. The full message is in the panel. */
export function notify(message: string | undefined, error = false): void {
  if (message === undefined) return;
  for (const piece of error ? [message] : piecesOf(message).slice(0, MOST)) figma.notify(piece, { error });
}
