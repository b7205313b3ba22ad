export const HELP = `Usage: boundary-labels FILE [flags]

Places labels round a figure, with leaders that keep clear of each other, and draws them as SVG, PDF, PNG or TIFF.
FILE is a problem in JSON, a CSV or TSV table of label, x, y (and group, order, side), or - for standard input.

Files
  -o, --output FILE      write to a file in place of standard output; its name may end in .svg, .pdf, .png or .tif
  -a, --artwork FILE     an SVG, PDF, PNG, JPEG, TIFF or WebP to draw beneath the leaders
      --json             write the layout in place of the drawing
      --width LENGTH     of the finished figure, as 89mm: the picture is scaled, and the type keeps its size
      --dpi N            of a PNG or TIFF (any length may have a unit: pt, mm, cm, in or pc)
      --scale N          a PNG's pixels to one of the drawing's (default: 2)
      --frame BOX        WIDTHxHEIGHT or X,Y,WIDTH,HEIGHT (default: the problem's, or the artwork's size)
      --previous FILE    a layout from --json, whose labels stay put where they can
      --encoding NAME    of a FILE that is not Unicode, such as windows-1251 or shift_jis

A labeled SVG as FILE is mended where it overlaps, or laid out afresh with --look
      --list             print its texts and their anchors as CSV
      --lang CODE        the language of a <switch>, also in --artwork (default: en)
      --translate FILE   reword it from a table of label and translation, or a column for each language

Tables
      --columns LIST     which column is which, as name=Ref,x=PosX,y=PosY; also detail, number, group, order,
                         translation, keep and ignore
      --markup           read <i>, <b>, <sub>, <sup> and Markdown's stars in names and details
      --unit UNIT        of x and y: px, %, fraction, mm, cm, in, pt, pc, mil, viewbox, or the pixels in one unit
      --y-up             y grows upward (--y-down: it does not, even in a circuit board's list)
      --origin X,Y       the table's coordinates of the frame's top left corner
      --boxes            x, y, width and height are a box, on whose edge the leader starts
      --merge            one label for rows of the same name, with a leader to each

Layout (each overrides the problem's own option; spacing that is not set grows until the layout is clean)
      --look NAME        columns, outline, all-round, pinout, numbered, or auto for the best of them
      --sides SIDES      any of left, right, top and bottom, as left,right; or all (default: right; all for a table with --balloons)
      --boundary WHAT    frame, or outline to follow the artwork (default: frame)
      --leader KIND      auto, elbow, straight, angled, curved or wavy (default: auto)
      --objective WHAT   length or bends (default: length)
      --rows N           how many rows deep the top and bottom may go (default: 1)
      --rotate           turn the labels on top and bottom a quarter
      --strict           every group and order holds, or there is no layout
      --no-strict        break as few as possible (the default)
      --break-price PX   the length of leader that is worth a break of a group or an order
      --orders-across-sides break   two ordered labels on different sides count as a break (default: free)
      --near-sides       no leader crosses the picture for the sake of an order
      --gap PX           least space between labels (default: 2)
      --clearance PX     least space between leaders (default: 3)
      --margin PX        space between the frame and the labels (default: 16)
      --overhang PX      how far labels may pass the ends of a side, or auto (the default)
      --candidates LIST  the only ports of a side, as right=20,60,100; once for each side; or none, to slide
      --obstacle BOX     a box for labels and leaders to keep clear of; once for each
      --page BOX         keep the labels inside this box
      --exhaustive       search until the layout is proven best, however long that takes

Text
      --font FILE        a TTF, OTF, WOFF or WOFF2 font; repeat for fallbacks (default: Arial's metrics)
      --font-size PX     default: to suit the labels' sizes, or else the frame; smaller for a long table with --look
      --wrap PX          wrap labels to this width, or none (default: only long notes wrap)
      --show WHAT        names, numbers, balloons, or blanks to write on
      --key FILE         with blanks: the answers, as .svg, .png or .csv
      --style patent     bare numerals 10, 12, 14 on wavy lead lines, in black
      --numbered         numbers at the leaders, and the names in a legend
      --legend PLACE     auto, below, right, none, or its corner as X,Y
      --legend-columns LIST  further columns of the legend, as "Part no.,Qty,detail"
      --numbers START[,STEP]  how terms without a number get one, as 10,2 or A or i
      --renumber ORDER   give every part a new number: round, reading, names or rows
      --balloons         a circle round each label or number
      --on-parts         names lie on their parts, with no leader, where they fit
      --headings         write each group's name before its labels
      --brackets         or beside them, on a bracket

Lines and colours
      --color COLOR      of text and leaders (default: #1e1e1e)
      --leader-color COLOR  of leaders alone
      --color-by-group   give each group a colour
      --background COLOR or none (default: white)
      --weight PX        of leaders
      --dash KIND        solid, dashed or dotted
      --corner-radius PX of a leader's bends
      --spans KIND       bracket or brace, for the rows that have x2 and y2 (default: bracket)
      --tip KIND         dot, arrow, none, or auto for a dot where the artwork has no marker
      --dot-size PX      the diameter of a dot
      --air PX           space between a leader and its text
      --halo, --no-halo  edge every leader; or keep them plain on dark artwork

  -q, --quiet            say nothing when there is a layout
  -h, --help             show this text
  -v, --version          show the version

A switch that a file or a look has turned on is turned off as --no-rotate, --no-balloons and so on.
Exit status: 0 with a layout, 1 with none, 2 for bad input.

Examples
  boundary-labels terms.csv --artwork eye.svg --look auto -o figure.svg
  boundary-labels terms.csv --artwork eye.jpg --sides left,right -o figure.png
`;
