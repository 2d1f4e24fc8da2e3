const BOUND = 12;
const OPERATIONS = ['build', 'sort', 'replace', 'move', 'clone', 'save', 'restore', 'detach'];

const count = (number) => number.toLocaleString('en');
const rounded = (number) => (number < 10 ? number.toFixed(1) : count(Math.round(number)));
const megabytes = (bytes) => `${rounded(Math.max(bytes, 0) / 1e6)} MB`;
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);

function printHead(title, names) {
  console.log(`\n### ${title}\n`);
  printRow(names);
  printRow(names.map(() => '---'));
}

function ratio([small, large]) {
  const text = (large / small).toFixed(1);
  return Number(text) > BOUND ? `**${text}**` : text;
}

const timeCell = ({ time }) => `${ratio(time)} (${rounded(time[1])} ms)`;

/** What is left after detaching is too near to nothing for a ratio. */
const heapCell = ({ heap }, operation) =>
  `${operation === 'detach' ? '' : `${ratio(heap)} `}(${megabytes(heap[1])})`;

/** Prints each subject's times as soon as `measure` has them, and then the memory of all. */
export async function printGrowth(side, subjects, measure) {
  const operations = OPERATIONS.filter((name) => side === 'server' || !['save', 'restore'].includes(name));
  const head = ['What grows', 'N', ...operations];
  const rowOf = (subject, figures, cellOf) => [
    subject.name,
    count(subject[side]),
    ...operations.map((name) => (name in figures ? cellOf(figures[name], name) : '')),
  ];
  const heapRows = [];
  printHead(`CPU time, ${side}: 10 N over N (and at 10 N), bold where over ${BOUND}`, head);
  for (const subject of subjects) {
    const figures = await measure(subject);
    printRow(rowOf(subject, figures, timeCell));
    heapRows.push(rowOf(subject, figures, heapCell));
  }
  printHead(`Memory held afterwards, ${side}: 10 N over N (and at 10 N)`, head);
  heapRows.forEach(printRow);
}

export function printOneValue(side, results) {
  printHead(`A click that changes one value, ${side}`, ['Beside', 'CPU time', 'Over the first']);
  for (const { name, time } of results)
    printRow([name, `${count(Math.round(time * 1000))} µs`, (time / results[0].time).toFixed(2)]);
}
