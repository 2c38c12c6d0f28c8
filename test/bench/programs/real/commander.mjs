import { Option, program } from 'commander'

const print = (values) => console.log(JSON.stringify({ ...values, ...program.opts() }))

program
  .name('tool')
  .description('Run services.')
  .option('-v, --verbose', 'say more')
  .addOption(new Option('--region <region>', 'where to work').env('REGION').default('eu'))

program
  .command('deploy')
  .description('start a service')
  .argument('<service>', 'what to deploy')
  .option('--replicas <n>', 'how many to run', (word) => Number.parseInt(word, 10), 1)
  .addOption(new Option('--image <image>', 'an image to run').conflicts('folder'))
  .option('--folder <folder>', 'a folder to build')
  .action((service, { replicas, image, folder }, command) => {
    if (image === undefined && folder === undefined) command.error('error: --image or --folder is required')
    print({ service, replicas, from: image ?? folder })
  })

program
  .command('logs')
  .description('show the logs of a service')
  .argument('<service>', 'whose logs')
  .option('-f, --follow', 'wait for more')
  .action((service, options) => print({ service, ...options }))

program
  .command('list')
  .description('list the services')
  .addOption(new Option('--format <format>', 'how to print').choices(['text', 'json']).default('text'))
  .action(print)

program.parse()
