// The last step of a parse that has errors or warnings. It adds the clues that hints need, and masks every secret, so
// that no earlier step has to think of either. A good line never comes here.
//
// An error says which leaves and tokens it is about, and `conceal.ts` masks what a secret leaf read. The other files are
// for a secret that a slip sent elsewhere, and `secret-tokens.ts` is where they meet.
export { finishInvalid, finishWarnings } from './finish.js'
