// Term lists from spreadsheets, for the panel and the command line alike.
export { constraintsOf } from "./constraints.js";
export { decodeText } from "./decode-text.js";
export { matchTerms, type Match } from "./match-terms.js";
export { foldName } from "../text/names.js";
export { readPoints, type PlacedTerm, type PointList } from "./read-points.js";
export { readTerms } from "./read-terms.js";
export { ColumnsError, EncodingError, TableError } from "./table-error.js";
