// An illustrator names layers after what they show, and those names would give a quiz's answers away.
import { createHash } from "node:crypto";

/** The markup is well formed, so these tell its pieces apart. */
const PIECE = /<!--.*?-->|<\?.*?\?>|<!\[CDATA\[.*?\]\]>|<(?:"[^"]*"|'[^']*'|[^"'>])*>|[^<]+/gs;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(["'])(.*?)\2/gs;
const SELECTED = /([#.])((?:[a-z_-]|\P{ASCII}|\\.)(?:[\w-]|\P{ASCII}|\\.)*)/giu;

const UNSEEN_ELEMENT = /^(title|desc|metadata|script|namedview|pgf|aipgf)$/;
/** Of the attributes with a prefix, only XML's and a link's address draw anything. */
const UNSEEN_ATTRIBUTE = /^(data-|aria-|(name|title|label|alt)$|(?!xml:|xmlns:|\w+:href$)[^:]+:)/;

/** The same picture without comments, titles or editors' notes, and with ids and classes that mean nothing. */
export function anonymous(markup: string): string {
  // Named for its content, so that two figures in one page keep their own ids.
  const prefix = `q${createHash("sha256").update(markup).digest("hex").slice(0, 8)}`;
  const names = new Map<string, string>();
  const rename = (name: string): string => {
    if (!names.has(name)) names.set(name, `${prefix}-${names.size}`);
    return names.get(name) ?? "";
  };
  const withUrls = (text: string): string =>
    text.replace(
      /(url\(\s*(?:["']|&quot;|&apos;)?#)([^)"'&\s]+)/g,
      (_, start: string, id: string) => start + rename(id),
    );
  const inSelector = (selector: string): string =>
    selector.replace(SELECTED, (_, sign: string, name: string) => sign + rename(name.replace(/\\(.)/g, "$1")));
  const inSheet = (css: string): string =>
    withUrls(css).replace(/[^{}]+\{?/g, (text) => (text.endsWith("{") ? inSelector(text) : text));
  const valueOf = (name: string, value: string): string => {
    if (name === "id") return rename(value);
    if (name === "class") return value.replace(/\S+/g, rename);
    return /(^|:)href$/.test(name) && value.startsWith("#") ? `#${rename(value.slice(1))}` : withUrls(value);
  };
  const inTag = (tag: string, element: string): string =>
    tag.replace(ATTRIBUTE, (_, name: string, quote: string, value: string) =>
      UNSEEN_ATTRIBUTE.test(name) || (element === "a" && name.endsWith("href"))
        ? ""
        : ` ${name}=${quote}${valueOf(name, value)}${quote}`,
    );

  const open: { name: string; isUnseen: boolean }[] = [];
  return markup.replace(PIECE, (piece) => {
    const around = open.at(-1);
    if (/^<(!--|\?)/.test(piece)) return "";
    if (piece.startsWith("</")) return open.pop()?.isUnseen ? "" : piece;
    const name = /^<(?:[^\s:/>!]+:)?([^\s/>!]+)/.exec(piece)?.[1];
    if (name === undefined) return around?.isUnseen ? "" : around?.name === "style" ? inSheet(piece) : piece;
    const isUnseen = around?.isUnseen === true || UNSEEN_ELEMENT.test(name);
    if (!piece.endsWith("/>")) open.push({ name, isUnseen });
    return isUnseen ? "" : inTag(piece, name);
  });
}
