import * as v from "valibot";
import { attachedId, ENDS } from "../model/connector.js";
import { pageOf, SCENE, type Layer } from "../model/layer.js";
import { connectorsOn } from "../model/tree.js";
import { property, readOnly, stored, type Member } from "./member.js";
import { connectorCap, point } from "./schemas.js";

const magnet = v.picklist(["NONE", "AUTO", "TOP", "LEFT", "BOTTOM", "RIGHT", "CENTER"]);
const endpoint = v.union([
  v.strictObject({ endpointNodeId: v.string(), magnet }),
  v.strictObject({ endpointNodeId: v.string(), position: point }),
  v.strictObject({ position: point }),
]);

function checkEnd(connector: Layer, end: ConnectorEndpoint): void {
  const id = attachedId(end);
  if (id === undefined) return;
  const target = connector.store.find(id);
  if (!target || target.type === "PAGE" || target.type === "CONNECTOR" || pageOf(target) !== pageOf(connector)) {
    throw new Error(`Invalid endpointNodeId "${id}"`);
  }
  if (!("magnet" in end) || end.magnet === "NONE") return;
  if (connector.connectorLineType === "STRAIGHT" && end.magnet !== "CENTER") {
    throw new Error("A straight connector may use only the CENTER and NONE magnets");
  }
  if (connector.connectorLineType === "ELBOWED" && end.magnet === "CENTER") {
    throw new Error("An elbowed connector cannot use the CENTER magnet");
  }
}

export const CONNECTOR_MEMBERS: Member[] = [
  ...ENDS.map((name) =>
    property(
      name,
      ["CONNECTOR"],
      endpoint,
      (layer) => layer[name],
      (layer, end) => {
        checkEnd(layer, end);
        layer.store.update(layer, { [name]: end, staleBends: null });
      },
    ),
  ),
  stored("connectorLineType", ["CONNECTOR"], v.picklist(["ELBOWED", "STRAIGHT", "CURVED"])),
  stored("connectorStartStrokeCap", ["CONNECTOR"], connectorCap),
  stored("connectorEndStrokeCap", ["CONNECTOR"], connectorCap),
  readOnly("attachedConnectors", SCENE, (layer, host) => host.nodesOf(connectorsOn([layer]))),
];
