// A deploy tool. It copies a built folder to a site as a signed release, and keeps track of which release is live.
// Shows two levels of subcommands, globals, a lazy handler, a config file, a secret, prompts and completion.
import { dispatch, failure, handle, lazily, main, P, pipe, usageError, V } from 'fp-argparse/cli'
import * as Site from './ship/site.js'

const root = pipe(
  P.option('--root', V.path({ complete: 'folders' }), { metavar: 'FOLDER', help: 'the folder that is deployed to' }),
  P.withDefault('sites'),
)
const stage = pipe(
  P.option(['-s', '--stage'], V.choice(['staging', 'production']), { help: 'which site' }),
  P.withDefault('staging'),
)
const globals = P.struct({
  config: P.configFile('--config', { default: 'ship.json', help: 'read settings from this file' }),
  root,
  stage,
})

/** A reader of one part of a path, so that no name can lead out of the site. */
const name = V.matching(/^\w[\w.-]*$/, { name: 'name', example: 'web-1.2' })

/** The site that the line names so far. Tab lists what is really there. */
const siteOf = ({ given }: V.LineSoFar): Site.Site => {
  const [folder, site] = [given(root), given(stage)]
  return { root: folder._tag === 'Some' ? folder.value : 'sites', stage: site._tag === 'Some' ? site.value : 'staging' }
}

const services = V.completeWith((_, line) => Site.services(siteOf(line)))
const service = P.argument('service', services(name), { help: 'the name of the service' })

const releases = V.completeWith((_, line) => {
  const chosen = line.given(service)
  return chosen._tag === 'Some' ? Site.releases(siteOf(line), chosen.value) : []
})

const key = P.setting(V.string, { env: 'SHIP_KEY', secret: true, help: 'the key that signs releases' })

const deployment = P.struct({
  service,
  from: P.argument('folder', V.path({ mustBe: 'folder' }), { help: 'the built files' }),
  release: P.option(['-r', '--release'], name, { help: 'a name for this release' }),
  key,
})
export type Deployment = P.TypeOf<typeof deployment>

const deploy = handle(
  P.command('deploy', deployment, { help: 'make a folder the live release' }),
  lazily(() => import('./ship/deploy.js')),
)

const status = handle(
  P.command('status', P.flag('--json', { help: 'print JSON' }), { help: 'show what is live' }),
  async (json, site: Site.Site) => {
    const names = await Site.services(site)
    const live = await Promise.all(names.map(async (each) => [each, await Site.live(site, each)] as const))
    if (json) console.log(JSON.stringify(Object.fromEntries(live)))
    else for (const [each, release] of live) console.log(`${each} ${release}`)
  },
)

const list = handle(P.command('list', service, { help: "list a service's releases" }), async (of, site: Site.Site) => {
  const [all, live] = await Promise.all([Site.releases(site, of), Site.live(site, of)])
  if (all.length === 0) return failure(`${of} is not deployed to ${site.stage}`)
  return console.log(all.map((release) => `${release === live ? '*' : ' '} ${release}`).join('\n'))
})

const release = P.argument('release', releases(name), { help: 'the name of the release' })

const use = handle(
  P.command('use', P.struct({ service, release, key }), { help: 'make an earlier release live' }),
  lazily(() => import('./ship/use.js')),
)

const remove = handle(
  P.command('remove', P.struct({ service, release }), { help: 'delete a release', aliases: ['rm'] }),
  async ({ service, release }, site: Site.Site) => {
    if (release === (await Site.live(site, service))) return usageError(`${release} is live`)
    return Site.remove(site, service, release)
  },
)

const manage = P.command('release', dispatch([list, use, remove]), { help: 'manage releases', section: 'management' })

const ship = P.command('ship', dispatch([deploy, status, manage], { globals }), {
  description: 'Deploy folders as signed releases.',
  envPrefix: 'SHIP',
  layout: { modern: true },
})

await main(ship, { prompt: () => import('fp-argparse/prompt'), completion: () => import('fp-argparse/completion') })
