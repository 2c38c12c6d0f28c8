// The last step of a parse that has errors or warnings. It adds the clues that hints need, and masks every secret, so
// that no earlier step has to think of either. A good line never comes here.
//
// An error says which leaves and tokens it is about. `conceal.ts` masks what a secret leaf read, and `secret-tokens.ts`
// finds a secret that a slip sent elsewhere. Clues come last, and see only what is left.
export { finishInvalid, finishWarnings } from './finish.js'
