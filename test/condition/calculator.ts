export const plain = (text: string) => text.replace(/\s/g, '').replace(/,/g, '.');

/** A pocket calculator, which is given nothing but the printed line. */
export const onCalculator = (line: string): number =>
  new Function(`return ${plain(line).replace(/·/g, '*').replace(/−/g, '-').replace(/exp/g, 'Math.exp')}`)();
