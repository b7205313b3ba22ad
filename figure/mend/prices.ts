/** What each remedy and each fault costs, against moving a label with a leader by one em. */
export const PRICES = {
  /** For each em that a text with no leader moves: its place is all that says what it names. */
  stray: 5,
  /** For each em by which a leader's end moves. */
  pull: 0.5,
  /** For each line more or fewer than the label had. */
  line: 1.5,
  /** For type shrunk to nothing. A tenth smaller costs a tenth of it. */
  smallerLabel: 220,
  smallerText: 70,
  /** For the side, in ems, of a square as large as the artwork that is newly covered. */
  cover: 14,
  /** For growing the page at all, and for each em. */
  page: 30,
  pageEm: 4,
  /** For each em by which a text leaves its circle or box. */
  spill: 80,
  /** For standing in the box of a heading that it is not under. */
  trespass: 100,
  /** Faults are counted in ems of overlap. These are what others count as. */
  crossing: 1,
  /** Dear from the first round on, since no move of one label may be able to undo it. */
  newCrossing: 50,
  strike: 0.7,
};

/** The price of a fault, round by round. While it is low, neighbours give way to each other and so share a move. */
export const FAULT_PRICES = [3, 3, 6, 6, 12, 12, 25, 25, 60, 150, 1000, 1000, 1000];
