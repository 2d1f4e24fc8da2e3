const names = (text: string): string[] => text.trim().split(/\s+/);

/** The order of the navigation, by the names of the demos. */
export const SECTIONS: [title: string, demos: string[]][] = [
  ['Applications', names('todo validation chat')],
  ['Text and pictures', names('label html image icons progressmeter')],
  [
    'Actions',
    names('button a toolbarbutton combobutton toolbar menubar menupopup popup navbar horizontal-navbar'),
  ],
  [
    'Fields',
    names(
      'textbox intbox longbox doublebox decimalbox spinner doublespinner datebox timebox calendar inputgroup',
    ),
  ],
  ['Choices', names('checkbox radiogroup radio selectbox combobox bandbox chosenbox slider rating colorbox')],
  ['Data', names('grid cell detail group listbox listgroup tree frozen paging million')],
  ['Containers', names('window panel groupbox tabbox drawer')],
  [
    'Layout',
    names(
      'layout box splitter borderlayout div separator nodom scrollview columnlayout portallayout tablelayout anchorlayout absolutelayout',
    ),
  ],
  ['Graphics', names('shapes animation charts bar-chart')],
  [
    'The browser',
    names('messagebox clients fileupload dropupload filedownload drag-and-drop keys-and-effects timer'),
  ],
  ['Embedding', names('include native xhtml iframe audio video imagemap script style')],
];

/** For demos whose name is not their best title. */
export const TITLES: Record<string, string> = {
  a: 'Link',
  box: 'Hbox and vbox',
  clients: 'Notices and busy marks',
  html: 'HTML',
  layout: 'Hlayout and vlayout',
  million: 'A million rows',
  native: 'Native markup',
  todo: 'To-do list',
  xhtml: 'XHTML components',
};

/** For demos that show more than the widget of their name, whose description says it otherwise. */
export const SUMMARIES: Record<string, string> = {
  animation: 'Rules in the manner of CSS move shapes in the browser, with no round trip.',
  'bar-chart': 'A chart built from shapes by a view model, which follows the size of its window.',
  chat: 'An event queue carries each message to every open page.',
  clients: 'Toasts, notes beside a component, and marks that cover what is busy.',
  'drag-and-drop': 'Any widget can be `draggable` or `droppable`, by pointer and by keyboard.',
  filedownload: 'Sends text, bytes, a file or a stream to the browser as a download.',
  'horizontal-navbar': 'A navbar across the top, whose groups drop down.',
  icons: 'The names that `iconSclass` takes, each after `z-icon-`.',
  'keys-and-effects': 'Shortcuts with `ctrlKeys`, and effects with `action`.',
  layout: 'Children side by side, or one under the other.',
  messagebox: 'A question or a message, whose answer a handler awaits.',
  million: 'A SQLite table, read a few rows at a time as you scroll, sort and filter.',
  native: 'HTML in the page, which costs the server no component.',
  shapes: 'Shapes on a canvas are components, with properties and events.',
  todo: 'A plain class, bound to markup. Nothing announces a change.',
  validation: 'A form that is saved only when all of it is valid.',
  xhtml: 'HTML elements as components, which code can change.',
};
