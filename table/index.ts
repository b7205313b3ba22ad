// Term lists from spreadsheets, for the panel and the command line alike.
export { constraintsOf } from "./constraints.js";
export { decodeText } from "./decode-text.js";
export { matchTerms, type Match } from "./match-terms.js";
export { foldName } from "./names.js";
export { readPoints, type PlacedTerm } from "./read-points.js";
export { readTerms, type Term } from "./read-terms.js";
export { TableError } from "./table-error.js";
