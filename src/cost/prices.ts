// What makes a figure printable, as a cost in pixels of leader. All the taste of the searches is in this file.

/** Prices, in ems of leader. Those for mere looks are in the terrain's `unit`, which is about an em. */
export const PRICE = {
  /** A leader through an obstacle: about 300 px at 12 px text. */
  strike: 28,
  /** A leader that passes close by an obstacle, or by another site's box. */
  graze: 3,
  /** A leader through another site's box. */
  trespass: 7,
  /** A leader that all but runs over another's site, and so seems to point there. */
  pastSite: 5,
  /** The same, so near that it touches that site's dot or pad. */
  grazing: 30,
  /** The stem that the leaders from one point share, where it seems to run on into another's. */
  stems: 30,
  /** A slanted leader among elbows. It is dear enough never to be chosen for its length. */
  resort: 6,
  /** A label that leaves the sheet at all. */
  offSheet: 30,
  /** Turned labels side by side whose sites are the other way round. They are read as a scale is. */
  outOfTurn: 25,
  /** Neighbours in a column whose sites are plainly the other way round, as layers that are read out of order. */
  inverted: 4,
  /** Two labels against their preferred order, and two of it on different sides. */
  unpreferred: 12,
  runsOn: 3,
  /** A label that lies wholly on the artwork's quiet ground, and one that lies wholly on its edges. */
  onArtwork: 7,
  onDetail: 60,
  /** A label over bold lines, which is only ever the alternative to leaving the sheet. */
  overLines: 15,
  /** A label that is nearer to another panel than to its own. */
  strayed: 20,
  /** A leader that is not level, and each further bend. */
  bend: 0.8,
  /** The same, where the objective is the fewest bends. */
  countedBend: 60,
  /** A leg so short, or a slant so slight, that it looks like a slip. */
  jog: 2,
  /** A first leg along a row of sites or the frame's edge, which reads as a part of the drawing. */
  alongRow: 5,
  /** A leader that starts at the very corner of a box. */
  corner: 4,
  /** Level text above or below a square figure, which is harder to scan than a column. */
  inRow: 1.6,
  /** Each row after the first. */
  outerRow: 0.5,
  /** A label that has artwork all round it. */
  hemmedIn: 12,
  /** Artwork behind a label, for each halving of its distance. */
  walledIn: 1.7,
  /** Two labels at the least gap. */
  crowded: 4,
  /** Two leaders, or a leader and another's label, that all but touch. */
  nearMiss: 3,
  /** Neighbours whose inner edges do not agree. */
  ragged: 1.7,
  /** Neighbours in a row of sites that go to different sides, or change places. */
  rowParted: 5,
  /** A label that leaves its previous place at all, and one that goes far from it. */
  moved: 6,
  displaced: 25,
  /** A label that an edit sends across the picture. Several neighbours had better make room for it. */
  thrown: 110,
};

/** Prices for each pixel. */
export const RATE = {
  /** Of the distance between a start and its port, along the side. */
  rise: 0.25,
  /** Of a leader that is too long to follow at a glance. Two middling ones read better than a short and a long. */
  long: 0.3,
  /** Of the rise of a slant that is steeper than `STEEP`. */
  steep: 0.35,
  /** Of a leader over the artwork, where it hides and seems to point at other parts. */
  overArtwork: 0.4,
  /** Of a leader on the edges of the drawing, where it reads as one of them. */
  onDetail: 8,
  /** Of a leader over another panel. */
  overPanel: 4,
  /** Of a label's distance from the middle of its span. */
  offMiddle: 3,
  /** Of the arms of a span's bracket, which should be shallow. */
  arm: 0.2,
  /** Of a bracket over the artwork, where it reads as part of the drawing. */
  spanOverArtwork: 6,
  /** Of a leader along the edge of another site's box, where it is lost in the edge. */
  alongEdge: 1,
  /** Of a start's distance from the middle of its box's edge. */
  offCentre: 0.2,
  /** Of a step's distance from the labels: steps belong in the margin. */
  inland: 0.05,
  /** Of a label past the end of the frame's side. */
  overhang: 0.6,
  /** Of a label past the edge of the sheet. */
  offSheet: 4,
  /** The same, where the sheet has no hold: the picture is still printed smaller for it. */
  spill: 1.5,
  /** Of a label beyond the row that it belongs to. */
  outOfLine: 1,
  /** Of the difference between two gaps in a run of labels. */
  uneven: 0.25,
  /** Of the way from a label's previous place. */
  drift: 1.5,
};

/** The slope past which a slant no longer looks as if it led to its side. */
export const STEEP = 0.7;

/** Comfortable distances, in ems. */
export const AIR = {
  /** Between labels one above the other: of one line each, and of more, which run together more easily. */
  lines: 0.35,
  paragraphs: 0.8,
  /** Between labels side by side. */
  words: 1.3,
  /** Between leaders. */
  leaders: 0.7,
  /** Between two stems that are to be seen as two. */
  stems: 0.95,
  /** Between a leader and another's label, or an obstacle. */
  passing: 0.35,
  /** Between a label and the artwork. */
  artwork: 0.6,
  /** Between a label and artwork behind it. */
  behind: 10,
  /** The shortest leg that looks meant. */
  leg: 0.7,
  /** The longest leader that is followed at a glance. */
  longest: 9,
  /** Labels farther apart than this are no longer compared by the eye. */
  neighbours: 9,
};

/** How far a distance falls short of a comfortable one, from 0 to 1. */
export function shortfall(distance: number, comfortable: number): number {
  return distance >= comfortable ? 0 : distance <= 0 ? 1 : 1 - distance / comfortable;
}
