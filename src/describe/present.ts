import { castTo } from '../support/cast.js'

/** The fields that are neither absent nor false. */
export const present = <A>(fields: { readonly [K in keyof A]: A[K] | boolean | undefined }): A =>
  castTo(Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined && value !== false)))
