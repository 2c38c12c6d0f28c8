// Breaks minified code into lines, since Node prints the whole line of an uncaught error.
import { parseAst } from 'rolldown/parseAst'

const WIDTH = 300

const startsOfNodesIn = (tree) =>
  typeof tree === 'object' && tree !== null
    ? [tree.start ?? [], ...Object.values(tree).map(startsOfNodesIn)].flat()
    : []

export const withShortLines = (code) => {
  // Between a comma or a semicolon and the node that follows it, a line break can't change what the code means.
  const places = startsOfNodesIn(parseAst(code)).filter((start) => ',;'.includes(code[start - 1]))
  const breaks = [0]
  for (const place of places.sort((a, b) => a - b)) if (place - breaks.at(-1) > WIDTH) breaks.push(place)
  return breaks.map((start, index) => code.slice(start, breaks[index + 1])).join('\n')
}
