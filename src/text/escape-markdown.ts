// Keeps text from being read as markup in Markdown, and keeps the addresses in it working as links.

/** Markup wherever it stands. */
const INLINE_MARKUP = /[\\`*_[\]<>|&~#$]/g

/** What GFM would make a link of, in text that is no whole address. */
const LINK_TRIGGER = /(?<=[\w.+-])@(?=[\w.-])|(?<=https?|ftp):(?=\/\/)|(?<=www)\./gi

/** The start of a list, of the line under a heading, or of the line under a table's head. */
const BLOCK_MARKUP = /^[-+=:]|(?<=^\d+)[.)]/

const escapeInline = (text: string): string => text.replace(INLINE_MARKUP, '\\$&').replace(LINK_TRIGGER, '\\$&')

/** A web address, with whatever punctuation follows it. East Asian punctuation ends one as a blank does. */
const WEB =
  /(?:(?<![a-z])(?:https?|ftp):\/\/(?:\[[\da-f:.]+\]|(?=[\w\u00a1-\uffff]))|(?<![a-z\d./@-])www\.(?=\w))[^\s<>"`\u3000-\u303f\uff00-\uff0f\uff1a-\uff20]*/i

/** A mail address. `git@host.org:path` and `//user:password@host.org` are not, nor is one with a bad domain. */
const MAIL =
  /(?<![^\s(<["'*,;])(?:mailto:)?[\w.+-]+@(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?\.)+[a-z]{2,63}(?![\w@-]|[.:]\w|:[/~])/i

/** Cuts an address at a bracket that it didn't open, and before the punctuation of the sentence, as GFM does. */
const withoutPunctuation = (candidate: string): string => {
  let depth = 0
  let end = 0
  for (let index = 0; index < candidate.length; index++) {
    const char = candidate.charAt(index)
    if ('(['.includes(char)) depth++
    if (')]'.includes(char) && --depth < 0) break
    if (!"?!.,:;*_~'\u2019\u201d".includes(char)) end = index + 1
  }
  return candidate.slice(0, end)
}

/**
 * Nothing between `<` and `>` needs an escape, and none is possible there. So an address is a link in full if it has no
 * scheme, or holds what renderers would read as a character's name.
 */
const linkTo = (address: string): string => {
  const hasScheme = /^[a-z]+:/i.test(address)
  const isMail = !hasScheme && !/^www\./i.test(address)
  if (isMail || (hasScheme && !/&#?\w+;/.test(address))) return `<${address}>`
  return `[${escapeInline(address)}](<${hasScheme ? '' : 'http://'}${address.replace(/[\\&]/g, '\\$&')}>)`
}

/** GFM's specification wants a dot in a bare address's domain, and not every renderer knows `ftp`. */
const FOUND_BY_GFM = /^(?:https?:\/\/|www\.|[\w.+-]+@)[a-z\d-]+\.[a-z\d]/i

/** GFM finds such an address by itself, if it needs no escape and only plain punctuation stands beside it. */
const canStandBare = (address: string, line: string, start: number): boolean => {
  const plainEnd = /[?!.,:)]*(?: |$)/y
  plainEnd.lastIndex = start + address.length
  const isPlain = FOUND_BY_GFM.test(address) && address.search(INLINE_MARKUP) < 0
  return isPlain && ' ('.includes(line.charAt(start - 1)) && plainEnd.test(line)
}

/** One line of text, for a place where a block may start. */
export const escapeMarkdown = (line: string): string => {
  const addresses = new RegExp(`${WEB.source}|${MAIL.source}`, 'gi')
  let markup = ''
  let done = 0
  for (let match = addresses.exec(line); match; match = addresses.exec(line)) {
    const address = withoutPunctuation(match[0])
    // A `!` before a link would make it an image.
    markup += escapeInline(line.slice(done, match.index)).replace(/!$/, '\\!')
    markup += canStandBare(address, line, match.index) ? address : linkTo(address)
    done = match.index + address.length
    addresses.lastIndex = done
  }
  // Markdown would drop an indent of plain spaces, or make code of the line.
  return (markup + escapeInline(line.slice(done)))
    .replace(BLOCK_MARKUP, '\\$&')
    .replace(/^ +/, (indent) => '&nbsp;'.repeat(indent.length))
}

/** More backticks than the text has in a row. */
const fenceFor = (text: string, least: number): string =>
  '`'.repeat((text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), least))

export const codeSpan = (line: string): string => {
  const fence = fenceFor(line, 1)
  const padding = line === '' || line.includes('`') ? ' ' : ''
  return fence + padding + line + padding + fence
}

export const fencedCode = (lines: ReadonlyArray<string>, language: string): string => {
  const fence = fenceFor(lines.join('\n'), 3)
  return [fence + language, ...lines, fence].join('\n')
}
