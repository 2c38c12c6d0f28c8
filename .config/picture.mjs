// Draws the README's picture from the real output of an example. After `npm test`: node .config/picture.mjs
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { stripVTControlCharacters } from 'node:util'

const root = resolve(import.meta.dirname, '..')
const COLOURS = {
  2: '#adb5bd',
  31: '#ff8787',
  32: '#8ce99a',
  33: '#ffe066',
  34: '#74c0fc',
  35: '#e599f7',
  36: '#66d9e8',
}
const [CELL, LINE, MARGIN] = [8.5, 18, 14]

const transcriptOf = (...argv) => {
  const { stdout, stderr } = spawnSync(process.execPath, [resolve(root, '.examples/ship.js'), ...argv], {
    env: { FORCE_COLOR: '1' },
    encoding: 'utf8',
  })
  return `$ ship ${argv.join(' ')}\n${stdout}${stderr}`
}

const spansOf = (line) =>
  `0m${line}`.split('\x1b[').map((piece) => {
    const [, codes, text] = /^([\d;]+)m(.*)$/.exec(piece)
    const style = ` fill="${COLOURS[codes.slice(-2)]}"${codes.startsWith('1;') ? ' font-weight="bold"' : ''}`
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll(' ', '\u00a0')
    return codes === '0' ? escaped : `<tspan${style}>${escaped}</tspan>`
  })

export const picture = () => {
  const lines = `${transcriptOf('--help')}\n${transcriptOf('status', '--jsno')}`.trimEnd().split('\n')
  const columns = Math.max(...lines.map((line) => stripVTControlCharacters(line).length))
  const texts = lines.map(
    (line, index) => `<text x="${MARGIN}" y="${MARGIN + (index + 0.8) * LINE}">${spansOf(line).join('')}</text>`,
  )
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${columns * CELL + 2 * MARGIN}" height="${lines.length * LINE + 2 * MARGIN}" font-family="monospace" font-size="14" fill="#e9ecef">
<title>Coloured help, and errors with hints</title>
<rect width="100%" height="100%" rx="6" fill="#212529"/>
${texts.join('\n')}
</svg>
`
}

if (process.argv[1] === import.meta.filename) writeFileSync(resolve(root, 'docs/images/help.svg'), picture())
