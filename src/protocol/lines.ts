/** How many lines of a long list the browser asks for beyond each end of its view. It asks when half of them are left. */
export const linesAround = (inView: number): number => Math.max(16, inView);
