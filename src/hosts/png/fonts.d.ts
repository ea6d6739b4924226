/** The build inlines a font file as a data URL. */
declare module '*.woff' {
  const dataUrl: string;
  export default dataUrl;
}
