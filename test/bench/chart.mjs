// The times as an SVG: a panel for each workload, with bars on a log scale from the quickest entrant.

const [LABEL, BARS, PANEL, ROW] = [112, 170, 350, 17]

const panel = ({ title, results }, x, y) => {
  const sorted = results.toSorted((a, b) => (a.time ?? Infinity) - (b.time ?? Infinity) || 0)
  const rows = sorted.map(({ entrant, time, text }, index) => {
    const width =
      time === undefined ? 0 : Math.round(Math.min(BARS, 12 + (Math.log10(time / sorted[0].time) * BARS) / 3))
    const top = y + (index + 1) * ROW
    const fill = entrant.startsWith('fp-argparse') ? '#0b7285' : '#adb5bd'
    return `<text x="${x + LABEL - 6}" y="${top + 10}" text-anchor="end">${entrant}</text><rect x="${x + LABEL}" y="${top}" width="${width}" height="12" fill="${fill}"/><text x="${x + LABEL + width + 4}" y="${top + 10}">${text}</text>`
  })
  return [`<text x="${x + 8}" y="${y + 8}" font-weight="bold">${title.replaceAll('`', '')}</text>`, ...rows].join('\n')
}

export const chartOf = (workloads) => {
  const height = ROW * (Math.max(...workloads.map(({ results }) => results.length)) + 2)
  const total = height * Math.ceil(workloads.length / 2) + 30
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${2 * PANEL}" height="${total}" font-family="sans-serif" font-size="11">
<title>The time of each workload, for each entrant</title>
<rect width="100%" height="100%" fill="#fff"/>
${workloads.map((workload, index) => panel(workload, (index % 2) * PANEL, 12 + (index >> 1) * height)).join('\n')}
<text x="8" y="${total - 10}">Shorter is quicker. The scale is logarithmic, from the quickest entrant of each panel.</text>
</svg>
`
}
