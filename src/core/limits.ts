const MIB = 1024 * 1024;
const MINUTE = 60_000;

export const DEFAULT_LIMITS = {
  /** Bytes in a message from the browser. */
  messageBytes: 2 * MIB,
  /** Nesting of the JSON in a message from the browser. */
  messageDepth: 32,
  /** Events waiting on a desktop. */
  waitingEvents: 256,
  /** Events a second on a desktop. */
  eventsPerSecond: 500,
  /** Bytes in an upload. */
  uploadBytes: 50 * MIB,
  /** Rows in one request. */
  rowsPerRequest: 1000,
  /** Desktops in a session. */
  desktopsPerSession: 100,
  /** Bytes in a markup file. */
  markupBytes: 8 * MIB,
  /** Nesting of the elements in a markup file. */
  markupDepth: 500,
  /** Nesting of includes and macros. */
  includeDepth: 64,
  /** Components on a desktop. */
  components: 500_000,
  /** Events posted by one event. */
  postedEvents: 100_000,
  /** Milliseconds for which a disconnected desktop is kept. */
  disconnectedMs: 8 * 60 * MINUTE,
  /** Milliseconds for which a desktop that never connected is kept. */
  unconnectedMs: 2 * MINUTE,
  /** Milliseconds after which a disconnected desktop leaves memory for the store. */
  idleMs: 2 * MINUTE,
  /** The share of the heap above which the idlest desktops leave memory. */
  heapShare: 0.6,
  /** Desktops in memory. */
  desktopsInMemory: Infinity,
  /** Milliseconds that a shutdown waits for running events. */
  shutdownMs: 10_000,
  /** Milliseconds of silence after which a process of a cluster loses its desktops. */
  leaseMs: 5000,
};

export type Limits = typeof DEFAULT_LIMITS;
