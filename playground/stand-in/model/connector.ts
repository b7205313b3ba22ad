export const ENDS = ["connectorStart", "connectorEnd"] as const;

/** How far across and down its layer each magnet lies. */
export const MAGNETS = {
  LEFT: [0, 0.5],
  RIGHT: [1, 0.5],
  TOP: [0.5, 0],
  BOTTOM: [0.5, 1],
  CENTER: [0.5, 0.5],
  NONE: [0.5, 0.5],
  AUTO: [0.5, 0.5],
};

export function attachedId(end: ConnectorEndpoint): string | undefined {
  return "endpointNodeId" in end ? end.endpointNodeId : undefined;
}
