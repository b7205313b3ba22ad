// FigJam's own connectors. They follow what they are attached to, but only their ends are ours to choose.
import type { Point } from "../../src/problem/types.js";
import { carry } from "../../figure/matrix.js";
import type { LeaderMark } from "../../figure/model/drawing.js";
import { writeTip } from "./lines.js";
import { type DrawContext, type Piece, reuse } from "./piece.js";
import { restyleLikeModel, strokeAppearance } from "./strokes.js";

type Magnet = ConnectorEndpointEndpointNodeIdAndMagnet["magnet"];

/** The edge by which a line from one point to the other leaves. */
function edgeToward([x, y]: Point, [toX, toY]: Point): Magnet {
  if (Math.abs(toX - x) >= Math.abs(toY - y)) return toX > x ? "RIGHT" : "LEFT";
  return toY > y ? "BOTTOM" : "TOP";
}

const FACING = { left: "RIGHT", right: "LEFT", top: "BOTTOM", bottom: "TOP" } as const;
const CAPS = { dot: "CIRCLE_FILLED", arrow: "TRIANGLE_FILLED", none: "NONE" } as const;

/** `anchor` is null for a point, whose connector holds on to its dot if it has one. */
export async function writeConnector(
  context: DrawContext,
  mark: LeaderMark,
  [anchor, label]: [SceneNode | null, SceneNode],
): Promise<Piece[]> {
  const { id: part, name, points, side, stroke, tip } = mark;
  const dots = anchor === null && tip?.kind === "dot" ? await writeTip(context, mark) : [];
  const start = anchor ?? dots[0]?.node;
  const [first, second] = points;
  const straight = points.length === 2 && first[0] !== second[0] && first[1] !== second[1];
  const [x, y] = carry(context.space.toPage, first);

  const node = reuse(context, part, "CONNECTOR", () => figma.createConnector());
  // A straight connector takes only the centre magnet, and an elbowed one any other. Free ends suit both.
  node.connectorStart = node.connectorEnd = { position: { x, y } };
  node.connectorLineType = straight ? "STRAIGHT" : "ELBOWED";
  const attach = (): void => {
    if (start !== undefined) {
      node.connectorStart = { endpointNodeId: start.id, magnet: straight ? "CENTER" : edgeToward(first, second) };
    }
    node.connectorEnd = { endpointNodeId: label.id, magnet: straight ? "CENTER" : FACING[side] };
  };
  const style = await restyleLikeModel(context, node, {
    name: `Leader: ${name}`,
    ...strokeAppearance(stroke),
    connectorStartStrokeCap: CAPS[!tip || dots.length > 0 ? "none" : tip.kind],
    connectorEndStrokeCap: "NONE",
  });
  return [{ part, node, folder: "Leaders", at: null, attach, style }, ...dots];
}
