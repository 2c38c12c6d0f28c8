// The ratios to commander and Stricli as an SVG: a row of dots for each workload.

const COLOURS = { commander: '#0b7285', Stricli: '#e8590c' }
const [LEFT, WIDTH, TOP, ROW, MOST] = [260, 400, 46, 22, 2]

const xOf = (ratio) => Math.round(LEFT + (Math.min(ratio, MOST) / MOST) * WIDTH)
const dot = (x, y, colour) => `<circle cx="${x}" cy="${y}" r="5" fill="${colour}"/>`
const text = (x, y, words, anchor = 'start') => `<text x="${x}" y="${y + 4}" text-anchor="${anchor}">${words}</text>`
const rule = (x1, y1, x2, y2, colour) => `<line x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}" stroke="${colour}"/>`

const rowOf = ({ title, ratios }, index) => {
  const y = TOP + index * ROW
  const dots = Object.entries(COLOURS).flatMap(([rival, colour]) =>
    ratios[rival]?.ratio === undefined ? [] : dot(xOf(ratios[rival].ratio), y, colour),
  )
  return [
    text(LEFT - 12, y, title.replaceAll('`', ''), 'end'),
    rule(LEFT, y, LEFT + WIDTH, y, '#e9ecef'),
    ...dots,
  ].join('')
}

export const chartOf = (workloads) => {
  const bottom = TOP + workloads.length * ROW
  const ticks = [0, 0.5, 1, 1.5, MOST].map(
    (ratio) =>
      rule(xOf(ratio), TOP - 12, xOf(ratio), bottom - 10, ratio === 1 ? '#212529' : '#dee2e6') +
      text(xOf(ratio), bottom, ratio === MOST ? `${MOST} or more` : ratio, 'middle'),
  )
  const key = Object.entries(COLOURS).map(
    ([rival, colour], index) =>
      dot(LEFT + index * 150, 16, colour) + text(LEFT + 10 + index * 150, 16, `against ${rival}`),
  )
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${LEFT + WIDTH + 44}" height="${bottom + 38}" font-family="sans-serif" font-size="12">
<title>Our time over that of commander and of Stricli, for each workload</title>
<rect width="100%" height="100%" fill="#fff"/>
${[...key, ...ticks, ...workloads.map(rowOf)].join('\n')}
${text(xOf(1), bottom + 22, 'Our time over theirs. Left of the dark line, we are quicker.', 'middle')}
</svg>
`
}
