import { ArgumentParser } from 'argparse'

const print = (values) => console.log(JSON.stringify(values))

const parser = new ArgumentParser({ prog: 'tool', description: 'Serve some files.' })
parser.add_argument('-v', '--verbose', { action: 'store_true', help: 'say more' })
parser.add_argument('--port', { type: 'int', default: 80, help: 'the port to listen on' })
parser.add_argument('--mode', { choices: ['a', 'b', 'c'], default: 'a', help: 'how to serve' })
parser.add_argument('--tag', { action: 'append', help: 'a tag to add' })
parser.add_argument('files', { nargs: '*', help: 'the files to serve' })
print(parser.parse_args())
