// The search for a config file, on the real disk.
import { expect } from 'vitest'
import { inBash, testWith } from '../../support/programs.js'

const test = testWith('bash', 'timeout')

const programWith = (prelude = '') => `import { main, P, V } from 'fp-argparse/cli'
${prelude}
const config = P.configFile('--config', { search: { names: ['t.json'], up: true } })
const name = P.withDefault('nobody')(P.option('--name', V.string))
await main(P.command('t', P.tuple(config, name)), ([, name]) => console.log(name))`

const SET_UP = `mkdir -p .git a/b; echo '{"name":"top"}' > t.json; echo '{"name":"near"}' > a/t.json; cd a/b`
const skipped = (path: string) =>
  expect.stringMatching(new RegExp(`^t: warning: skipped '/.*/${path}', which belongs to another user;`))

test('the nearest file is found', async () =>
  expect(await inBash(`${SET_UP}; t`, programWith())).toEqual({ stdout: 'near\n', stderr: '', exitCode: 0 }))

test('a working folder that has been removed has none', async () => {
  const source = programWith("(await import('node:fs')).rmdirSync('../b'); process.chdir('.')")
  expect(await inBash(`${SET_UP}; t`, source)).toEqual({ stdout: 'nobody\n', stderr: '', exitCode: 0 })
})

// Only root can give a file away. Any other user pretends to be somebody else, to whom every file here is a stranger's.
if (process.geteuid() === 0) {
  test("another user's file is skipped, and so is their link to a file of ours", async () => {
    for (const giveAway of ['chown 4242 ../t.json', 'mv ../t.json ../x; ln -s x ../t.json; chown -h 4242 ../t.json']) {
      const result = await inBash(`${SET_UP}; ${giveAway}; t`, programWith())
      expect(result).toEqual({ stdout: 'top\n', stderr: skipped('a/t.json'), exitCode: 0 })
    }
  })

  test('under sudo, the file of the user who called it is read', async () => {
    const result = await inBash(`${SET_UP}; chown 4242 ../t.json; SUDO_UID=4242 t`, programWith())
    expect(result).toEqual({ stdout: 'near\n', stderr: '', exitCode: 0 })
  })
} else {
  test("another user's file is skipped", async () => {
    const result = await inBash(`${SET_UP}; t`, programWith(`process.geteuid = () => ${process.geteuid() + 1}`))
    expect(result).toEqual({ stdout: 'nobody\n', stderr: skipped('a/t.json'), exitCode: 0 })
  })
}
