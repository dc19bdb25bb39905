/** A reader's message without the command-line flags that it names. The screen has a control for each of them. */
export function onScreen(message: string): string {
  return message.replace(/ \(--[^)]*\)/g, '');
}
