import { constants, PerformanceObserver } from 'node:perf_hooks';
import { getHeapStatistics } from 'node:v8';
import { outsideExecution } from '../core/current.js';

/** The young generation's part of the heap's limit, which nothing long-lived can use. */
const YOUNG_BYTES = 48 * 2 ** 20;

/** Tells how full the heap is after each full collection, the only time that garbage does not blur the figure. */
export function watchHeap(report: (share: number) => void): () => void {
  const observer = new PerformanceObserver((list) => {
    const kinds = list.getEntries().map((entry) => (entry as { detail?: { kind?: number } }).detail?.kind);
    if (!kinds.includes(constants.NODE_PERFORMANCE_GC_MAJOR)) return;
    const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
    report(used / Math.max(limit - YOUNG_BYTES, limit / 2));
  });
  outsideExecution(() => observer.observe({ type: 'gc' }));
  return () => observer.disconnect();
}
