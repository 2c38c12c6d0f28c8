// Markdown as GitHub reads it.
import fc from 'fast-check'
import * as P from 'fp-argparse'
import { formatMarkdown } from 'fp-argparse/manual'
import * as V from 'fp-argparse/Value'
import { micromark } from 'micromark'
import { gfm, gfmHtml } from 'micromark-extension-gfm'
import { expect, test } from 'vitest'
import { runs } from '../support/grammars.js'

const htmlOf = (description: string, layout?) => {
  const markdown = formatMarkdown(P.command('t', P.of(0), { description, layout, usage: false, addHelp: false }))
  const options = {
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
    allowDangerousHtml: true,
    allowDangerousProtocol: true,
  }
  return micromark(markdown, options).replace('<h1>t</h1>\n', '').trimEnd()
}

const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' }
const decoded = (html: string) => html.replace(/&\w+;/g, (entity) => ENTITIES[entity])
const textOf = (html: string) => decoded(html.replace(/<\/?[pa]\b[^>]*>/g, ''))
const linksOf = (html: string) => Array.from(html.matchAll(/href="([^"]*)"/g), ([, href]) => decodeURI(decoded(href)))

test.each([
  ['see https://example.com/my_tool?a=1&b=2', ['https://example.com/my_tool?a=1&b=2']],
  ['(https://example.com/~a/b#c_d_), or http://example.com.', ['https://example.com/~a/b#c_d', 'http://example.com']],
  ['https://example.com/wiki/A_(b)!', ['https://example.com/wiki/A_(b)']],
  ['<https://example.com/a> *https://example.com/b*', ['https://example.com/a', 'https://example.com/b']],
  ['[a](https://example.com/a) [https://example.com/b]', ['https://example.com/a', 'https://example.com/b']],
  ['https://example.com/?a[]=1&amp;b=$2|3', ['https://example.com/?a[]=1&amp;b=$2|3']],
  ['ftp://example.com/a', ['ftp://example.com/a']],
  ['go!www.example.com/a_b', ['http://www.example.com/a_b']],
  ['ask first_last@example.com.', ['mailto:first_last@example.com']],
  ['[a@-b.com [a@b-.com', []],
  ['見て https://example.com/a_b。次', ['https://example.com/a_b']],
  ['git@example.com:a/b_c, pkg@1.2, http://<host>/a_b and db://u:p_w@example.com/x', []],
])('%s', (text, links) => {
  const html = htmlOf(text)
  expect({ text: textOf(html), links: linksOf(html) }).toEqual({ text, links })
})

test.each([
  ['https://example.com/a.', 'https://example.com/a.'],
  ['http://localhost:80/a', '<http://localhost:80/a>'],
  ['https://example.com/a; b', '<https://example.com/a>; b'],
])("an address is bare only if GFM's specification makes it a link: %s", (description, line) =>
  expect(formatMarkdown(P.command('t', P.of(0), { description })).split('\n')).toContain(line),
)

test('any text comes out as written', () => {
  const pieces = [
    ...'\\`*_[]()<>|&~#$!.:-+=@ a1"',
    'https://a.com',
    'www.a.com',
    'a@b.com',
    '/x_y',
    '&amp;',
    'mailto:',
    'http://',
  ]
  const texts = fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 10 })
    .map((some) => some.join('').replace(/ +/g, ' ').trim())
  const property = fc.property(
    texts.filter((text) => text !== ''),
    (text) => textOf(htmlOf(text)) === text,
  )
  fc.assert(property, runs(500))
})

test('under wrapLines each line stays a line, and none starts a block', () => {
  expect(htmlOf('a http://a.com\n:-:\n===\n    - b', { wrapLines: true }).replaceAll('\u00a0', '_')).toBe(
    '<p>a <a href="http://a.com">http://a.com</a> <br />\n:-: <br />\n=== <br />\n____- b</p>',
  )
})

test("a pair's choices are listed on their side of the separator", () => {
  const option = P.option('--x', V.pair(V.choice(['a', 'b']), V.choice(['on'])), { metavar: 'KV' })
  expect(formatMarkdown(P.command('t', option))).toContain('- `--x KV`\n  - `a=...`\n  - `b=...`\n  - `...=on`\n')
})
