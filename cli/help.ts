export const HELP = `Usage: boundary-labels FILE [flags]

Lines labels up along the sides of a figure, with leaders that never cross, and draws them as SVG.
FILE is a problem in JSON, a CSV or TSV table of label, x, y (and group, order, side), or - for standard input.

Files
  -o, --output FILE      write to a file in place of standard output
  -a, --artwork FILE     an SVG or PNG to draw beneath the leaders
      --json             write the layout in place of the drawing
      --frame BOX        WIDTHxHEIGHT or X,Y,WIDTH,HEIGHT (default: the problem's, or the artwork's size)
      --encoding NAME    of a FILE that is not Unicode, such as windows-1251 or shift_jis

Layout (each overrides the problem's own option; where labels are measured, default spaces follow the font size)
      --sides SIDES      left, right, top, bottom, left,right or top,bottom (default: right)
      --objective WHAT   length or bends (default: length)
      --leader KIND      auto, elbow or straight (default: auto)
      --strict           every group and order holds, or there is no layout
      --no-strict        break as few as possible (the default)
      --gap PX           least space between labels (default: 2)
      --clearance PX     least space between leaders (default: 3)
      --margin PX        space between the frame and the labels (default: 16)
      --overhang PX      how far labels may pass the ends of a side, or auto (the default)
      --candidates LIST  the only ports of a side, as right=20,60,100; once for each side; or none, to slide

Drawing
      --font FILE        a TTF, OTF, WOFF or WOFF2 font to measure and name (default: Arial's metrics)
      --font-size PX     default: to suit the labels' sizes, or else the frame
      --headings         write each group's name before its labels
      --color COLOR      of text and leaders (default: #1e1e1e)
      --background COLOR or none (default: white)
      --no-halo          leave out the edge that lets leaders show over dark artwork

  -q, --quiet            say nothing when there is a layout
  -h, --help             show this text
  -v, --version          show the version

Exit status: 0 with a layout, 1 with none, 2 for bad input.

Example
  boundary-labels terms.csv --artwork eye.svg --sides left,right -o figure.svg
`;
