/** For one query, poll or action. A stuck test stops here, and says what it was waiting for. */
export const WAIT_TIMEOUT = 8_000;

/** For a whole test, which may take many steps on a busy machine. */
export const TEST_TIMEOUT = 30_000;
