declare module 'fontkit' {
  export function create(bytes: Uint8Array): { hasGlyphForCodePoint(point: number): boolean };
}
