export const lifeFunctions = [];
