// Test files share a process, and one that calls `main` leaves its exit code behind.
import { beforeEach } from 'vitest'

beforeEach(() => {
  process.exitCode = undefined
})
