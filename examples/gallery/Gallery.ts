import {
  Executions,
  Listen,
  SelectorComposer,
  Wire,
  type Checkbox,
  type CheckEvent,
  type Component,
  type InputEvent,
} from 'zelkova';

export default class Gallery extends SelectorComposer {
  @Wire('.section') sections: Component[] = [];

  @Listen('onChanging = #filter')
  filter({ value }: InputEvent): void {
    const wanted = value.trim().toLowerCase();
    for (const section of this.sections) {
      const links = [...section.queryAll('a')];
      for (const link of links) link.visible = link.getAttribute<string>('words')!.includes(wanted);
      section.visible = links.some((link) => link.visible);
    }
  }

  /** The look belongs to the document around the page, so changing it loads the page anew. */
  @Listen('onCheck = .look')
  changeLook({ target, checked }: CheckEvent): void {
    target!.desktop!.session.setAttribute((target as Checkbox).name!, checked);
    Executions.sendRedirect(null);
  }
}
