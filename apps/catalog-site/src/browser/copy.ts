/** Makes the button copy the code of the file that it stands in. */
export function enableCopy(button: HTMLElement): void {
  const file = button.closest('[data-file]');
  const code = file?.querySelector('pre');
  if (!code) return;

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
    } catch {
      // Browsers keep the clipboard from pages served over plain http.
      code.closest('details')?.setAttribute('open', '');
      getSelection()?.selectAllChildren(code);
      button.textContent = 'Selected';
    }
    setTimeout(() => (button.textContent = 'Copy'), 1500);
  };
  button.addEventListener('click', () => void copy());
  button.hidden = false;
}
