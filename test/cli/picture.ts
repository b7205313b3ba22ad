import { elementsOf } from "./command.js";

/** A property from the nearest element that sets it, in its style or as an attribute. */
export function paintOf(element, name) {
  if (!element?.getAttribute) return undefined;
  const declared = new RegExp(`(?:^|;)${name}:([^;]*)`).exec(element.getAttribute("style") ?? "");
  return declared?.[1] ?? element.getAttribute(name) ?? paintOf(element.parentNode, name);
}

const numbersOf = (element, ...names) => names.map((name) => Number(element.getAttribute(name)));

/** What a drawing shows, whatever the markup that shows it. */
export function pictureOf(svg) {
  const [root] = elementsOf(svg, "svg");
  const within = (layer, name) => [
    ...([...root.getElementsByTagName("g")]
      .find((group) => group.getAttribute("id") === `boundary-${layer}`)
      ?.getElementsByTagName(name) ?? []),
  ];
  const lineOf = (line) => ({
    points: line.getAttribute("points"),
    color: paintOf(line, "stroke"),
    weight: Number(paintOf(line, "stroke-width")),
  });
  const dotOf = (dot) => {
    const [x, y, radius] = numbersOf(dot, "cx", "cy", "r");
    const edge = paintOf(dot, "stroke") === "none" ? 0 : Number(paintOf(dot, "stroke-width"));
    return { x, y, radius: radius + edge / 2 };
  };
  const linesOf = (text) => {
    const spans = [...text.getElementsByTagName("tspan")];
    return (spans.length > 0 ? spans : [text]).map((span) => {
      const [x, y] = numbersOf(span, "x", "y");
      const [size, anchor, color] = ["font-size", "text-anchor", "fill"].map((name) => paintOf(span, name));
      const bold = /bold|[6-9]00/.test(paintOf(span, "font-weight") ?? "");
      return { text: span.textContent, x, y, size: parseFloat(size), anchor, color, bold };
    });
  };
  const paper = [...root.childNodes].find((node) => node.tagName === "rect" && paintOf(node, "fill") !== "none");
  return {
    page: root.getAttribute("viewBox").split(" ").map(Number),
    paper: paper ? paintOf(paper, "fill") : null,
    leaders: within("leaders", "polyline").map(lineOf),
    dots: within("leaders", "circle").map(dotOf),
    halos: within("halos", "polyline").map(lineOf),
    lines: within("labels", "text").flatMap(linesOf),
  };
}
