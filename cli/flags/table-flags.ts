// How to read a table that another tool wrote.
import { type Mapping, POINT_COLUMNS } from "../../figure/table/columns.js";
import type { SetAside } from "../../figure/table/point-table.js";
import { unitNamed } from "../../figure/table/units.js";
import type { Point } from "../../src/index.js";
import { InputError } from "../input-error.js";
import { asNumber, asSize, each, given, oneOf, onlyGiven, type Reader, type Values } from "./values.js";

const UNITS = ["px", "%", "fraction", "mm", "cm", "in", "pt", "pc", "mil", "viewbox"] as const;

/** Only what was given. */
export interface TableFlags {
  columns?: { mapping: Mapping } & SetAside;
  markup?: boolean;
  /** One of `UNITS`, or the pixels in one unit. */
  unit?: string | number;
  /** The table's coordinates of the picture's top left corner. */
  origin?: Point;
  yUp?: boolean;
  /** Each row is a box, of which x and y are a corner. */
  boxes?: boolean;
  merge?: boolean;
}

/** A heading may hold a comma, so only one before the next NAME= parts two pairs. */
const readColumns: Reader<[string, string][]> = (flag, text) =>
  text.split(/,(?=[^,=]*=)/).map((pair) => {
    const [, column, heading] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (column === undefined) throw new InputError(`--columns must be like label=Ref,x=PosX,y=PosY, not "${text}".`);
    const role = oneOf(...POINT_COLUMNS, "name", "keep", "ignore")(flag, column.trim().replace("colour", "color"));
    return [role === "name" ? "label" : role, heading.trim()];
  });

/** Several columns may be kept or ignored. For any other role the last pair counts. */
function columnsOf(pairs: [string, string][]): TableFlags["columns"] {
  const { keep, ignore, ...mapping } = Object.fromEntries(pairs);
  const all = (wanted: string): string[] => pairs.flatMap(([role, heading]) => (role === wanted ? heading : []));
  return { mapping, keep: all("keep"), ignore: all("ignore") };
}

const readUnit: Reader<string | number> = (flag, text) => {
  if (/^[-+.\d]/.test(text)) return asSize(flag, text);
  const unit = UNITS.find((each) => each === unitNamed(text).toLowerCase());
  if (unit !== undefined) return unit;
  throw new InputError(
    `--unit must be the number of pixels in one unit, or one of ${UNITS.join(", ")}; not "${text}".`,
  );
};

const readOrigin: Reader<Point> = (flag, text) => {
  const [x, y, ...more] = text.split(",").map((part) => asNumber(flag, part));
  if (y === undefined || more.length > 0) throw new InputError(`--origin must be X,Y, not "${text}".`);
  return [x, y];
};

export function readTableFlags(values: Values): TableFlags {
  if (values["y-up"] && values["y-down"]) throw new InputError("Choose one of --y-up and --y-down.");
  const columns = each(values, "columns", readColumns);
  return onlyGiven({
    columns: columns && columnsOf(columns.flat()),
    markup: values.markup ? true : undefined,
    unit: given(values, "unit", readUnit),
    origin: given(values, "origin", readOrigin),
    yUp: values["y-up"] ? true : values["y-down"] ? false : undefined,
    boxes: values.boxes ? true : undefined,
    merge: values.merge ? true : undefined,
  });
}
