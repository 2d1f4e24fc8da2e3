import { trustedHtml, type TrustedHtml } from 'zelkova';

const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const MARKUP =
  /(?<comment><!--[^]*?-->)|(?<string>(?<==)"[^"]*"|(?<==)'[^']*')|(?<keyword><[/?]?[\w:-]+|\/>|(?<![=\s])>)|(?<name>[\w:-]+(?==["']))/g;
const SCRIPT =
  /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<string>'(?:\\.|[^'\n])*'|`[^`]*`)|(?<name>@\w+)|(?<keyword>\b(?:async|await|class|const|default|else|export|extends|for|from|function|if|implements|import|interface|let|new|of|return|this|throw|type)\b)/g;

/** Colours the source of a page or a class. */
export function highlight(name: string, text: string): TrustedHtml {
  let html = '';
  let position = 0;
  for (const { 0: token, index, groups } of text.matchAll(name.endsWith('.ts') ? SCRIPT : MARKUP)) {
    const kind = Object.keys(groups!).find((group) => groups![group] !== undefined);
    html += `${escape(text.slice(position, index))}<span class="code-${kind}">${escape(token)}</span>`;
    position = index + token.length;
  }
  return trustedHtml(`<pre tabindex="0">${html}${escape(text.slice(position))}</pre>`);
}

/** Shows what stands between backticks as code. */
export function prose(text: string): TrustedHtml {
  return trustedHtml(escape(text).replaceAll(/`([^`]+)`/g, '<code>$1</code>'));
}
