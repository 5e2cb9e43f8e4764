// Sorts a table by the column whose heading is clicked. Users' text is only ever read and moved, never parsed as markup.
(() => {
  'use strict';
  const UNITS = {ns: 1e-9, microseconds: 1e-6, ms: 1e-3, s: 1, minutes: 60, hours: 3600, days: 86400, years: 31536000};
  const number = text => {
    const match = /^<?(-?[\d,.]+(?:e[-+]?\d+)?) ?(\w*)/.exec(text);
    return match ? parseFloat(match[1].replaceAll(',', '')) * (UNITS[match[2]] || 1) : -Infinity;
  };
  const words = new Intl.Collator(undefined, {numeric: true});
  for (const table of document.querySelectorAll('table')) {
    const body = table.tBodies[0];
    const headings = [...table.tHead.rows[0].cells];
    for (const heading of body.rows.length > 2 ? headings.filter(cell => cell.textContent) : []) {
      const button = document.createElement('button');
      button.append(...heading.childNodes);
      heading.append(button);
      button.addEventListener('click', () => {
        const isRising = heading.getAttribute('aria-sort') !== 'ascending';
        const rows = [...body.rows].map(row => ({row, text: row.cells[heading.cellIndex].textContent.trim()}));
        const areNumbers = heading.classList.contains('number');
        rows.sort((one, other) => (isRising ? 1 : -1)
          * (areNumbers ? number(one.text) - number(other.text) || 0 : words.compare(one.text, other.text)));
        headings.forEach(cell => cell.removeAttribute('aria-sort'));
        heading.setAttribute('aria-sort', isRising ? 'ascending' : 'descending');
        rows.forEach(({row}) => body.append(row));
      });
    }
  }
})();
