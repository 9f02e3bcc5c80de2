// The published types describe its earlier CommonJS form.
declare module 'polylabel' {
  export default function polylabel(
    rings: readonly (readonly (readonly number[])[])[],
    precision: number,
  ): number[];
}
