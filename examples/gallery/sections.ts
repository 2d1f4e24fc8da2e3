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
